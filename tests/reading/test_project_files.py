import json

import pytest
from support import SMALLEST, WALL, calc, refused, run, write


def u_value(path):
    result = run("calc", path, "--format", "json")
    assert result.exit_code == 0, result.stderr
    wall = json.loads(result.stdout)["assemblies"]["wall"]
    return wall["iso"]["u_value"], wall["layers"][0]["name"]


# 1/(0.13 + 0.3/0.8 + 0.16/0.039 + 0.04), exactly.
CLEAN = (pytest.approx(1 / (0.545 + 0.16 / 0.039)), "Cihla plná")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    path = tmp_path / "project.yaml"
    path.write_bytes(SMALLEST.replace("\n", line_end).encode(encoding))
    assert u_value(path) == CLEAN


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.039", "0,039"),
        ("300 mm", "300,0 MM"),
        ("  ", "\t"),
        ("  ", "\u00a0\u00a0"),
        ("type: wall", "type:\tWALL"),
        ("area: 100", "area: 1e2 m²"),
        ("Praha", "PRAHA 6"),
        ("format: 1", "---\nformat: 1"),
    ],
)
def test_as_people_type_it(tmp_path, old, new):
    assert u_value(write(tmp_path, SMALLEST.replace(old, new))) == CLEAN


def test_western_code_page_is_told_by_its_units(tmp_path):
    path = tmp_path / "project.yaml"
    path.write_bytes(SMALLEST.replace("area: 100", "area: 100 m²").encode("cp1252"))
    assert u_value(path) == CLEAN


@pytest.mark.parametrize("name", ["010", "1:30", "no", "90.10", "2026-01-01"])
def test_names_stay_as_typed(tmp_path, name):
    results = calc(tmp_path, SMALLEST.replace("  wall:", f"  {name}:").replace("Cihla plná", name))
    assert results["assemblies"][name]["layers"][0]["name"] == name


def test_every_problem_is_listed_at_once_with_its_place(tmp_path):
    text = (
        SMALLEST.replace("area: 100", "aera: 100\n    type: wall")
        .replace("300 mm", "300 kg/m3")
        .replace("mu: 1,", "mu: -1, material: minral-wool,")
        .replace("2011", "2012")
    )
    messages = [line.removeprefix(str(tmp_path / "project.yaml")) for line in refused(tmp_path, text).splitlines()]
    expected = [
        (":2:9:", "csn-73-0540-2-2011"),
        (":9:5:", "Did you mean `area`"),
        (":10:5:", "twice, here and on line 8"),
        (":12:39:", "unit of density"),
        (":13:74:", "not possible"),
        (":13:88:", "`mineral-wool`"),
    ]
    assert len(messages) == len(expected)
    for message, (place, words) in zip(messages, expected, strict=True):
        assert message.startswith(place)
        assert words in message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "holds no keys"),
        ("- a list", "holds no keys"),
        ("format: 2\n", "upgrade"),
        ("format: 1\n", "nothing to calculate"),
        ("a: [1, 2\nb: 3", "not valid YAML"),
        ("a: \x01", "control character"),
        ("a: !!python/object/apply:os.getcwd []", "tags are not read"),
        (SMALLEST + "---\n" + SMALLEST, "second YAML document"),
        (SMALLEST.replace("    area", "\tarea"), "tab"),
        (SMALLEST.replace("area: 100", "area: 1,250"), "ambiguous"),
        (SMALLEST.replace("density: 1700", "density: 1,700"), "ambiguous"),
        (SMALLEST.replace("Mineral wool", "Wool, soft"), "in quotes"),
        (SMALLEST.replace("Praha", "Prha"), "Did you mean `Praha`"),
        (SMALLEST.replace("area: 100", "outside: living"), "same space on both sides"),
        (SMALLEST.replace("humidity: 50", "humidity: 0.5"), "not possible"),
        (SMALLEST + "    u_value: 0.29\n    corrections: {surcharge: 0.05}\n", "Remove them"),
        (SMALLEST.replace("type: wall", "type: floor\n    outside: attic"), "`ceiling`"),
        (SMALLEST + "  a: {like: b}\n  b: {like: a}\n", "leads back to itself"),
        ("a: " + "[" * 50, "nested more than"),
        ("a: " + "[" * 100_000, "nest"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(30)),
            "Aliases expand",
        ),
        (
            SMALLEST
            + f"  big: {{layers: [{'{}, ' * 100}]}}\n"
            + "".join(f"  a{n}: {{like: big}}\n" for n in range(2000)),
            "200000 layers",
        ),
        ("format: 1\ninclude: project.yaml\n", "cycle"),
        ("format: 1\ninclude: gone.yaml\n", "Cannot read"),
        ("a: [" + "a," * 10**6 + "]", "lines and items"),
        ("#" * (20 * 2**20 + 1), "over the limit of 20 MB"),
    ],
    ids=lambda value: value[:24],
)
def test_bad_input_names_its_cause(tmp_path, text, words):
    assert words in refused(tmp_path, text)


def test_bare_numbers_keep_the_units_of_their_own_file(tmp_path):
    write(
        tmp_path,
        {"units": "IP", "assemblies": {"base": {"type": "wall", "layers": [{"resistance": 10}]}}},
        "sub/us.yaml",
    )
    results = calc(tmp_path, {"include": ["sub\\us.yaml"], "assemblies": {"copy": {"like": "base", "area": 10}}})
    copy = results["assemblies"]["copy"]
    assert (copy["area"], copy["layers"][0]["resistance"]) == (10, pytest.approx(1.7611018))


def test_a_fault_in_an_include_is_reported_there(tmp_path):
    write(tmp_path, "materials:\n  wool: {conductivity: fast}\n", "materials.yaml")
    assert "materials.yaml:2:24:" in refused(tmp_path, {"include": "materials.yaml", "assemblies": {"wall": WALL}})


def test_a_name_in_two_files_is_refused_and_a_shared_include_is_not(tmp_path):
    write(tmp_path, {"materials": {"wool": {"conductivity": 0.04}}}, "shared.yaml")
    write(tmp_path, {"include": "shared.yaml"}, "other.yaml")
    project = {"include": ["shared.yaml", "other.yaml"], "assemblies": {"wall": WALL}}
    assert "wall" in calc(tmp_path, project)["assemblies"]
    assert "also given at" in refused(tmp_path, {**project, "materials": {"wool": {"conductivity": 0.03}}})


def test_like_chains_and_can_drop_a_key(tmp_path):
    assemblies = {"third": {"like": "second", "area": None}, "second": {"like": "first", "type": "roof"}, "first": WALL}
    third = calc(tmp_path, {"assemblies": assemblies})["assemblies"]["third"]
    assert (third["type"], third["area"], len(third["layers"])) == ("roof", None, 2)


@pytest.mark.parametrize(
    ("layers", "words"),
    [
        ([{"name": "Plaster", "thickness": "0.4 m", "conductivity": 0.8}], "very thick"),
        ([{"thickness": "160 mm", "conductivity": 39}], "decimal point"),
        ([{"thickness": "160 mm", "conductivity": 0.0039}], "decimal point"),
        (WALL["layers"][::-1], "look reversed"),
        ([*WALL["layers"], {"air": "closed", "thickness": "25 mm"}], "Nothing closes"),
        ([{"air": "closed", "resistance": 1.8}], "unlikely for an air gap"),
        ([{"sd": "50 m", "emissivity": 0.05}, *WALL["layers"]], "faces no air gap"),
    ],
)
def test_unlikely_input_is_a_warning(tmp_path, layers, words):
    result = run("calc", write(tmp_path, {"assemblies": {"wall": {"type": "wall", "layers": layers}}}))
    assert result.exit_code == 0
    assert ": warning: " in result.stderr
    assert words in result.stderr
