"""A fault in the geometry stops the command, with its place and a remedy."""

import pytest
from field.drawing import box, slab
from support import run, write

PROJECT = """\
format: 1
site: {winter: {temperature: -15}}
spaces: {room: {temperature: 20}}
assemblies:
  wall:
    type: wall
    layers:
      - {name: Board, thickness: 12.5 mm, conductivity: 0.22, permeability: 1e-12}
      - {name: Wool, thickness: 200 mm, conductivity: 0.04, permeability: 1e-9}
    leak_study:
      pressures: [10 Pa]
      slots:
        - {layer: Board, width: 1 mm, position: 250 mm}
details:
  slab:
    regions:
      - {conductivity: 1, x: [0 mm, 500 mm], y: [0 mm, 200 mm]}
      - {conductivity: 2, x: [500 mm, 900 mm], y: [0 mm, 100 mm]}
    boundaries:
      inside: {from: [0 mm, 0 mm], to: [900 mm, 0 mm], temperature: 20, resistance: 0.13}
      outside: {from: [0 mm, 200 mm], to: [500 mm, 200 mm], temperature: 0, resistance: 0.04}
    probes:
      middle: [250 mm, 100 mm]
    flanking:
      - {assembly: wall, length: 900 mm}
"""


def refused(folder, project):
    result = run("calc", write(folder, project))
    assert (result.exit_code, result.stdout) == (2, "")
    return result.stderr


@pytest.mark.parametrize(
    ("old", "new", "place", "message"),
    [
        ("x: [500 mm, 900 mm]", "x: [501 mm, 900 mm]", "18:9", "disconnected"),
        ("x: [500 mm, 900 mm], y: [0 mm, 100 mm]", "x: [0 mm, 900 mm], y: [0 mm, 200 mm]", "17:9", "cover all of this"),
        ("y: [0 mm, 100 mm]", "y: [-100 mm, 0 mm]", "18:9", "a corner is not enough"),
        ("conductivity: 2, x: [500 mm, 900 mm]", "cut_out: true, x: [9 mm, 9 mm]", "18:25", "no width"),
        ("conductivity: 2,", "conductivity: 2, cut_out: true,", "18:9", "takes no `conductivity`"),
        (
            "to: [500 mm, 200 mm]",
            "to: [900 mm, 200 mm]",
            "21:7",
            "not on an edge of the section, from [500 mm, 200 mm]",
        ),
        ("[0 mm, 200 mm], to: [500 mm, 200 mm]", "[0 mm, 50 mm], to: [500 mm, 50 mm]", "21:7", "not on an edge"),
        ("to: [500 mm, 200 mm]", "to: [500 mm, 100 mm]", "21:7", "along x or along y"),
        ("to: [500 mm, 200 mm]", "to: [0 mm, 200 mm]", "21:7", "the same point"),
        ("[0 mm, 200 mm], to: [500 mm, 200 mm]", "[0 mm, 0 mm], to: [10 mm, 0 mm]", "21:7", "overlaps `inside`"),
        ("[250 mm, 100 mm]", "[700 mm, 150 mm]", "23:7", "outside the section"),
        ("assembly: wall", "assembly: wal", "25:20", "Did you mean `wall`?"),
        ("assembly: wall", "assembly: wall, u_value: 1", "25:9", "one of `assembly` and `u_value`"),
        ("layer: Board", "layer: Bord", "13:19", "Did you mean `Board`?"),
        ("layer: Board", "layer: 3", "13:19", "Unknown layer"),
        ("name: Wool", "name: Board", "13:19", "Give the number: 1 or 2"),
        ("position: 250 mm", "position: 1000 mm", "13:49", "outside the strip"),
    ],
)
def test_a_fault_is_named_at_its_place(tmp_path, old, new, place, message):
    assert PROJECT.count(old) == 1
    lines = refused(tmp_path, PROJECT.replace(old, new)).splitlines()
    assert any(f"project.yaml:{place}: error:" in line and message in line for line in lines), lines


def test_a_detail_past_the_mesh_limit_is_refused(tmp_path):
    specks = [box(at * 20, at * 20 + 0.1, at * 4, at * 4 + 0.1, conductivity=50) for at in range(1, 45)]
    assert "the limit is 250000" in refused(tmp_path, {"details": {"it": slab(regions=slab()["regions"] + specks)}})


def test_a_leak_study_past_the_mesh_limit_is_refused(tmp_path):
    slots = "".join(f"        - {{layer: 1, width: 0.01 mm, position: {at * 45} mm}}\n" for at in range(1, 20))
    foils = "      - {thickness: 0.1 mm, conductivity: 0.2, permeability: 0}\n" * 60
    text = PROJECT.replace("      slots:\n", "      slots:\n" + slots).replace(
        "    leak_study:", foils + "    leak_study:"
    )
    assert "project.yaml:70:5: error: The mesh would need" in refused(tmp_path, text)
