import pytest
from support import PRAGUE, WALL, WOOL, check, cold_roof, finding


def checked(folder, roof, *options, rules="cold-deck"):
    return check(folder, {"rules": [rules], **PRAGUE, "assemblies": {"roof": roof}}, *options)


def test_a_sound_roof_passes_every_rule(tmp_path):
    result = checked(tmp_path, cold_roof(), "--strict")
    assert (result["verdict"], len(result["findings"])) == ("pass", 7)


@pytest.mark.parametrize(
    ("rule", "keys", "status"),
    [
        ("gap", {"thickness": "40 mm"}, "pass"),
        ("gap", {"thickness": "0.04 m"}, "pass"),
        ("gap", {"thickness": f"{40 / 25.4} in"}, "pass"),
        ("gap", {"thickness": "39.999 mm"}, "fail"),
        ("gap", {"narrowest": "30 mm"}, "fail"),
        ("gap", {"thickness": None}, "undetermined"),
        ("openings", {"length": "7 m", "inlet": "300 cm2/m", "outlet": "400 cm2/m"}, "pass"),
        ("openings", {"length": "25 ft", "inlet": "18 in2/ft", "outlet": "18 in2/ft"}, "pass"),
        ("openings", {"inlet": "0.3 m2", "outlet": "7000 cm2"}, "pass"),
        ("openings", {"inlet": "0.3 m2", "outlet": "6999 cm2"}, "fail"),
        ("openings", {"inlet": "2000 cm2/m", "outlet": None}, "fail"),
        ("openings", {"inlet": "0 cm2/m", "outlet": "2000 cm2/m"}, "fail"),
        ("openings", {"length": None}, "undetermined"),
        ("openings", {"inlet": None, "outlet": None}, "undetermined"),
        ("outer-deck", {"outer": [{"thickness": "26 mm", "conductivity": 0.13}]}, "pass"),
        ("outer-deck", {"outer": [{"resistance": f"R-{0.2 * 5.678263:.7f}"}]}, "pass"),
        ("outer-deck", {"outer": [{"resistance": 0.1999}]}, "fail"),
        ("outer-deck", {"outer": []}, "fail"),
        ("outer-deck", {"outer": [{"thickness": "26 mm"}]}, "undetermined"),
        ("rise", {"rise": "0 m"}, "fail"),
        ("inner-barrier", {"inner": [{"sd": "10 m"}, WOOL]}, "pass"),
        ("inner-barrier", {"inner": [{"sd": "2 m", "role": ["air-barrier", "vapour-barrier"]}, WOOL]}, "pass"),
        ("inner-barrier", {"inner": [WOOL, {"sd": "100 m"}]}, "fail"),
        ("safety-membrane", {"inner": [WOOL]}, "fail"),
        ("night-sky", {"outer": [{"material": "steel", "thickness": "1 mm"}]}, "fail"),
    ],
)
def test_on_the_limit_past_it_and_missing(tmp_path, rule, keys, status):
    assert finding(checked(tmp_path, cold_roof(**keys)), rule)["status"] == status


def test_a_thin_outer_deck_fails_a_roof_and_warns_on_a_wall(tmp_path):
    roof = cold_roof(outer=[{"resistance": 0.1}])
    assert "warm deck" in finding(checked(tmp_path, roof), "outer-deck")["message"]
    wall = {**roof, "type": "wall", "slope": 90}
    assert [checked(tmp_path, *each)["verdict"] for each in ([roof], [wall], [wall, "--strict"])] == [
        "fail",
        "pass",
        "fail",
    ]


def test_nothing_checked_is_incomplete_and_a_loft_is_named(tmp_path):
    assert checked(tmp_path, WALL)["verdict"] == "incomplete"
    result = checked(tmp_path, {**WALL, "type": "ceiling", "outside": "attic"})
    assert (result["verdict"], "not checked" in finding(result, "loft")["message"]) == ("incomplete", True)


@pytest.mark.parametrize(
    ("slope", "length", "gap", "ratio"),
    [
        (3, 8, 0.1, 1 / 100),
        (5, 8, 0.06, 1 / 200),
        (25, 12, 0.072, 1 / 200),
        (45, 10, 0.05, 1 / 300),
        (50, 15, 0.06, 1 / 400),
    ],
)
def test_csn_73_1901_sizes(tmp_path, slope, length, gap, ratio):
    result = checked(tmp_path, {**cold_roof(length=f"{length} m"), "slope": slope}, rules="csn-73-1901")
    assert (finding(result, "gap")["limit"], finding(result, "openings")["limit"]) == pytest.approx((gap, ratio))
    assert {each["severity"] for each in result["findings"]} == {"warning"}
