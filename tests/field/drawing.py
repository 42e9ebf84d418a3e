"""Short ways to draw a detail in a test. Coordinates are in millimetres."""

from support import calc


def millimetres(*values):
    return [f"{value} mm" for value in values]


def box(left, right, bottom, top, **properties):
    return {"x": millimetres(left, right), "y": millimetres(bottom, top), **properties}


def edge(start, end, temperature, resistance, **more):
    ends = {"from": millimetres(*start), "to": millimetres(*end)}
    return {**ends, "temperature": temperature, "resistance": resistance, **more}


def slab(**changes):
    """1 m of a wall 200 mm thick, with R = 5 m²K/W."""
    return {
        "regions": [box(0, 1000, 0, 200, conductivity=0.04)],
        "boundaries": {"inside": edge((0, 0), (1000, 0), 20, 0.13), "outside": edge((0, 200), (1000, 200), -10, 0.04)},
        **changes,
    }


def calc_detail(folder, detail, **project):
    return calc(folder, {**project, "details": {"it": detail}})["details"]["it"]
