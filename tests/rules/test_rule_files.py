import pytest
from support import PRAGUE, WALL, check, cold_roof, finding, refused, run, write

RULE = """\
format: 1
id: office
rules:
  - id: wall
    when: type == "wall"
    value: iso.u_value
    max: 0.18 W/m2K
"""
PROJECT = {"rules": ["office.yaml"], **PRAGUE, "assemblies": {"wall": WALL}}


def under(folder, rules, **project):
    write(folder, rules, "office.yaml")
    return check(folder, {**PROJECT, **project})


def own(folder, **rule):
    return finding(under(folder, {"id": "office", "rules": [{"id": "it", **rule}]}), "it")


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("iso.u_value", "iso.u_valeu", "6:12", "Did you mean `iso.u_value`"),
        ("0.18 W/m2K", "40 mm", "7:10", "unit of length"),
        ("0.18 W/m2K", "cavity.gap", "7:10", "against one of length"),
        ("0.18 W/m2K", "{table: nowhere}", "7:5", "Unknown table"),
        ('"wall"', '"wal"', "5:11", "Did you mean `wall`"),
        ('type == "wall"', "slope", "5:11", "must be a condition"),
        ("value: iso.u_value", "value: type", "6:12", "must be a number"),
        ("    max: 0.18 W/m2K\n", "", "4:5", "one of `min` and `max`"),
        ("max:", "maximum:", "7:5", "Unknown key"),
        ("rules:", "extends: office.yaml\nrules:", "3:10", "extends itself"),
        ("rules:", "define: {a: b, b: a + 1}\nrules:\n  - {id: loop, value: a, max: 1}", "3:19", "in terms of itself"),
        (
            "rules:",
            "tables: {t: {keys: a, columns: {b: mm}, file: secret.csv}}\nrules:",
            "3:47",
            "cannot read other files",
        ),
        ("rules:", "extends: cold-deck\nrules:\n  - {id: gaps, enabled: false}", "5:5", "Did you mean `gap`"),
        *(
            ("iso.u_value", expression, "6:12", words)
            for expression, words in [
                ("iso.__class__", "Unknown result"),
                ("_project.loaded", "Unknown result"),
                ("given.model_fields", "Unknown result"),
                ("open('x')", "Unknown function"),
                ("iso.why('x')", "Only names"),
                ("layers[0]", "Only names"),
                ("name * 9", "must be a number"),
                ("1" + " + 1" * 600, "limit of 2000"),
                ("-" * 100 + "1", "nested more than"),
            ]
        ),
    ],
    ids=lambda value: value[:20],
)
def test_a_mistake_is_reported_with_its_line_on_loading(tmp_path, old, new, place, words):
    write(tmp_path, RULE.replace(old, new), "office.yaml")
    message = refused(tmp_path, PROJECT)
    assert f"office.yaml:{place}: " in message
    assert words in message


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ({"value": "0.2444", "max": 0.244, "round": 3}, "pass"),
        ({"value": "0.2445", "max": 0.244, "round": 3}, "fail"),
        ({"value": "iso.u_value", "max": "U-0.038", "round": 3}, "pass"),
        ({"value": "iso.u_value", "max": "0.16 * 16/(space.temperature - 4)"}, "fail"),
        ({"value": "0.1 + 0.2", "max": 0.3}, "pass"),
        ({"value": "total(layers, thickness, insulation)", "min": 'quantity("16 cm")'}, "pass"),
        ({"value": "1 / (area - 100)", "max": 1}, "undetermined"),
        ({"value": "9 ** 9 ** 9", "min": 1}, "undetermined"),
        ({"when": "cavity.gap > 0", "require": "true"}, "undetermined"),
        ({"when": "cavity.gap > 0 or area > 1", "require": "not known(given.shgc)"}, "pass"),
        ({"for": "building", "value": "mean_u_value", "max": 0.2}, "fail"),
    ],
)
def test_evaluation(tmp_path, rule, status):
    assert own(tmp_path, **rule)["status"] == status


def test_a_table_in_the_rule_file(tmp_path):
    table = {
        "keys": "type",
        "columns": {"limit": "W/m2K"},
        "rows": [{"type": "wall", "limit": 0.25, "status": "recalled"}],
    }
    rule = {"id": "it", "value": "iso.u_value", "max": {"table": "limits", "row": {"type": "type"}}}
    result = under(
        tmp_path,
        {"id": "office", "tables": {"limits": table}, "rules": [rule]},
        assemblies={"wall": WALL, "roof": cold_roof()},
    )
    assert (finding(result, "it", "wall")["status"], finding(result, "it", "wall")["unverified"]) == ("pass", True)
    assert finding(result, "it", "roof")["status"] == "undetermined"


def test_extends_changes_and_switches_off_single_rules(tmp_path):
    changes = [
        {"id": "gap", "min": "80 mm"},
        {"id": "cold-deck/rise", "enabled": False},
        {"id": "new", "require": "area > 1"},
    ]
    result = under(
        tmp_path, {"id": "office", "extends": ["cold-deck"], "rules": changes}, assemblies={"roof": cold_roof()}
    )
    statuses = {each["rule"]: each["status"] for each in result["findings"]}
    assert (statuses["office/gap"], statuses["cold-deck/openings"], statuses["office/new"]) == ("fail", "pass", "pass")
    assert not {"cold-deck/gap", "cold-deck/rise", "office/rise"} & statuses.keys()
    assert "changed by `office`" in finding(result, "gap")["source"]


def test_two_extended_sets_keep_rules_of_the_same_name(tmp_path):
    rules = {"id": "office", "extends": ["cold-deck", "csn-73-1901"]}
    result = under(tmp_path, rules, assemblies={"roof": cold_roof()})
    assert {"cold-deck/gap", "csn-73-1901/gap"} <= {each["rule"] for each in result["findings"]}
    write(tmp_path, {**rules, "rules": [{"id": "gap", "enabled": False}]}, "office.yaml")
    assert "Several sets" in refused(tmp_path, PROJECT)


def test_a_stricter_limit_closes_the_other_routes(tmp_path):
    rules = {"id": "office", "extends": "ashrae-90.1-2022", "rules": [{"id": "u-factor", "max": "U-0.020"}]}
    site = {"site": {"climate_zone": "5A"}, "spaces": {"room": {"category": "residential"}}}
    result = under(tmp_path, rules, assemblies={"roof": {"type": "roof", "construction": "above deck, R-30"}}, **site)
    assert finding(result, "u-factor")["status"] == "fail"


def test_an_assembly_that_no_rule_covers_is_undetermined(tmp_path):
    result = under(tmp_path, RULE + "coverage: {when: envelope, rules: [wall]}\n", assemblies={"roof": cold_roof()})
    assert (finding(result, "coverage")["status"], result["verdict"]) == ("undetermined", "incomplete")


def test_waivers(tmp_path):
    waivers = [{"rule": "office/wall", "subject": subject, "reason": "Listed façade"} for subject in ("wall", "walls")]
    result = under(tmp_path, RULE, waivers=waivers)
    assert (result["verdict"], finding(result, "wall")["status"], finding(result, "unused-waiver")["severity"]) == (
        "pass",
        "waived",
        "warning",
    )
    for output in ("text", "sarif", "junit", "github"):
        printed = run("check", tmp_path / "project.yaml", "--format", output).stdout
        assert "Listed fa" in printed and "unused-waiver" in printed
    assert "`reason` is missing" in refused(
        tmp_path, {**PROJECT, "waivers": [{"rule": "office/wall", "subject": "wall"}]}
    )


def test_rules_and_explain():
    assert "csn-73-0540-2-2025: ČSN 73 0540-2:2025 (provisional)" in run("rules").stdout
    assert "cold-deck/night-sky" in run("rules", "cold-deck").stdout
    assert "cavity.gap >= 40 mm" in run("explain", "cold-deck/gap").stdout
    assert "external_wall_heavy" in run("explain", "csn-73-0540-2-2011/u-value").stdout
    assert "Did you mean `cold-deck/gap`" in run("explain", "cold-deck/gab").stderr
