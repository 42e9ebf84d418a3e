import copy
import json
from functools import reduce

import pytest
from support import BRICK, PRAGUE, SMALLEST, WALL, WOOL, american, check, cold_roof, czech, finding, run, write


def suggested(folder, project, *options):
    path = write(folder, project)
    before = path.read_bytes()
    result = run("suggest", path, "--format", "json", *options)
    assert (result.exit_code, path.read_bytes()) == (0, before)
    return json.loads(result.stdout)


def applied(project, found):
    project = copy.deepcopy(project)
    for change in found["suggestions"]:
        reduce(lambda node, step: node[step], change["key"][:-1], project)[change["key"][-1]] = change["written"]
    return project


def test_the_least_insulation_that_can_be_bought(tmp_path):
    project = czech({"wall": {**WALL, "layers": [BRICK, {**WOOL, "thickness": "50 mm"}]}})
    found = suggested(tmp_path, project)
    (change,) = found["suggestions"]
    # U 0.30 needs (1/0.3 − 0.545)·0.039 = 108.7 mm.
    assert (change["key"], change["current"], change["suggested"]) == (
        ["assemblies", "wall", "layers", 1, "thickness"],
        0.05,
        0.11,
    )
    assert check(tmp_path, applied(project, found))["verdict"] == found["verdict_after"] == "pass"
    assert suggested(tmp_path, project, "--strict")["suggestions"][0]["suggested"] > 0.11


def test_every_fault_of_a_cold_deck_is_cured_together(tmp_path):
    roof = cold_roof(outer=[{"resistance": 0.1, "sd": "60 m"}], thickness="25 mm", inlet="100 cm2/m", outlet=None)
    project = {"rules": ["cold-deck"], **PRAGUE, "assemblies": {"roof": roof}}
    found = suggested(tmp_path, project)
    assert {change["key"][-1]: change["suggested"] for change in found["suggestions"]} == {
        "inlet": 0.04,
        "outlet": 0.04,
        "thickness": 0.04,
        "resistance": 0.2,
    }
    assert check(tmp_path, applied(project, found))["verdict"] == "pass"


def test_curing_u_does_not_cause_condensation(tmp_path):
    layers = [{"sd": "2 m", "role": "vapour-barrier"}, {**WOOL, "thickness": "10 mm"}, {**BRICK, "conductivity": 0.2}]
    project = czech({"wall": {**WALL, "layers": layers, "moisture_sensitive": True}})
    assert finding(check(tmp_path, project), "condensation-harmful")["status"] == "pass"
    found = suggested(tmp_path, project)
    assert [change["key"][-1] for change in found["suggestions"]] == ["thickness", "sd"]
    assert check(tmp_path, applied(project, {"suggestions": found["suggestions"][:1]}))["verdict"] == "fail"
    assert check(tmp_path, applied(project, found))["verdict"] == "pass"


def test_an_inherited_layer_is_changed_where_it_is_written(tmp_path):
    write(
        tmp_path,
        {"assemblies": {"base": {**WALL, "type": "wall", "layers": [BRICK, {**WOOL, "thickness": "120 mm"}]}}},
        "base.yaml",
    )
    change, *_ = suggested(tmp_path, czech({"roof": {"like": "base", "type": "roof"}}, include="base.yaml"))[
        "suggestions"
    ]
    assert (change["subject"], change["key"][1], change["file"]) == ("roof", "base", str(tmp_path / "base.yaml"))


@pytest.mark.parametrize(
    ("assembly", "written"),
    [
        ({"type": "wall", "construction": "steel 3.5 in at 16 in, R-13"}, "steel 3.5 in at 16 in, R-13 + R-10 c.i."),
        ({"type": "roof", "construction": "attic, R-19"}, "attic, R-49"),
        ({"type": "roof", "ashrae_class": "insulation_above_deck", "layers": [{"resistance": 20}]}, "R-30"),
    ],
)
def test_american_sizes(tmp_path, assembly, written):
    assert [change["written"] for change in suggested(tmp_path, american({"it": assembly}))["suggestions"]] == [written]


def test_where_nothing_helps_it_says_so(tmp_path):
    found = suggested(
        tmp_path,
        czech(
            {
                "window": {"type": "window", "area": 2, "u_value": 3},
                "roof": cold_roof([{**WOOL, "thickness": "280 mm"}]),
            }
        ),
    )
    advice = {each["rule"].partition("/")[2]: each["message"] for each in found["unresolved"]}
    assert (advice["u-value"].startswith("No change of insulation"), "Vapour barrier" in advice["cavity-humidity"]) == (
        True,
        True,
    )
    assert found["verdict_after"] == "fail"
    assert "nothing to suggest" in run("suggest", write(tmp_path, czech({"wall": WALL}))).stdout


def test_a_rated_board_grows_with_its_r_value(tmp_path):
    roof = {
        "type": "roof",
        "ashrae_class": "insulation_above_deck",
        "layers": [{"thickness": "2 in", "resistance": "R-11"}],
    }
    assert [change["written"] for change in suggested(tmp_path, american({"it": roof}))["suggestions"]] == [
        "R-30",
        "5.5 in",
    ]


@pytest.mark.parametrize("copy", ["*wool", "{<<: *wool, name: Other}"])
def test_a_value_that_yaml_shares_gets_one_suggestion(tmp_path, copy):
    text = SMALLEST.replace("- {name: Mineral wool, thickness: 160", "- &wool {name: Mineral wool, thickness: 40")
    (change,) = suggested(tmp_path, text + f"  roof: {{type: roof, area: 9, layers: [{copy}]}}\n")["suggestions"]
    assert change["current"] == 0.04
    assert (
        check(tmp_path, (tmp_path / "project.yaml").read_text(encoding="utf-8").replace("40 mm", change["written"]))[
            "verdict"
        ]
        == "pass"
    )
