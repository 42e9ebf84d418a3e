"""The short American way to name a build-up: `2x6 at 16 in, R-21 + R-5 c.i.`."""

import re
from typing import Annotated, Literal, NamedTuple

from envcheck.model.fields import Parsed

Structure = Literal["wood", "wood-advanced", "steel", "above-deck", "mass", "metal-building"]


class Construction(NamedTuple):
    """A base assembly of ASHRAE 90.1 Appendix A. Inches and rated R-values (h·ft²·°F/Btu), as written."""

    text: str
    structure: Structure
    depth: float | None = None
    spacing: float | None = None
    cavity: float = 0.0
    continuous: float = 0.0
    liner: float = 0.0
    filled_cavity: float = 0.0


_NUMBER = r"(\d{1,3}(?:\.\d+)?)"
_INCHES = r" ?(?:inches|inch|in\b\.?|\")"
_INSULATION = re.compile(rf"\br[ -]?{_NUMBER} ?(c\.? ?i\b\.?|continuous|ls\b|fc\b)?")
_SPACING = re.compile(rf"(?:\bat\b|@) ?{_NUMBER}(?:{_INCHES})? ?(?:o\.? ?c\b\.?)?")
_LUMBER = re.compile(r"\b2 ?[x×] ?(4|6|8|10|12)\b")
_DEPTH = re.compile(rf"{_NUMBER}{_INCHES}")
_LUMBER_DEPTHS = {"4": 3.5, "6": 5.5, "8": 7.25, "10": 9.25, "12": 11.25}
_STRUCTURES: dict[str, Structure] = {
    "metal building": "metal-building",
    "above deck": "above-deck",
    "steel": "steel",
    "advanced": "wood-advanced",
    "mass": "mass",
    "concrete": "mass",
    "below grade": "mass",
    "attic": "wood",
    "wood": "wood",
}
_FILLER = re.compile(r"\b(?:studs?|joists?|framed|framing|standard|insulation|uninsulated|batts?|cavity)\b|[,+;]")
_EXAMPLES = (
    "Write it like `2x6 at 16 in, R-21 + R-5 c.i.`, `steel 3.5 in at 16 in, R-13 + R-7.5 c.i.`, `attic, R-49`, "
    "`above deck, R-30 c.i.`, `steel joists, R-30` or `mass, R-10 c.i.`."
)
# No insulation that fills a cavity is rated higher than this, per inch.
_BEST_R_PER_INCH = 7.5


def parse_construction(text: str) -> Construction:
    """Raises ValueError where any word is not understood."""
    rest = " ".join(text[:200].lower().split())
    rated = {"": 0.0, "c": 0.0, "l": 0.0, "f": 0.0}
    for value, suffix in _INSULATION.findall(rest):
        rated[suffix[:1]] += float(value)
    rest = _INSULATION.sub(" ", rest)
    spacing = _SPACING.search(rest)
    rest = _SPACING.sub(" ", rest, count=1)
    lumber, inches = _LUMBER.search(rest), _DEPTH.search(rest)
    depth = _LUMBER_DEPTHS[lumber[1]] if lumber else float(inches[1]) if inches else None
    rest = (_LUMBER if lumber else _DEPTH).sub(" ", rest, count=1).replace("-", " ")
    structure = next((value for words, value in _STRUCTURES.items() if words in rest), "wood" if lumber else None)
    leftover = _FILLER.sub(" ", re.sub("|".join(_STRUCTURES), " ", rest)).strip()
    if structure is None or leftover or len(text) > 200:
        raise ValueError(f"`{leftover or text[:80]}` is not understood in a construction. {_EXAMPLES}")
    if (rated["l"] or rated["f"]) and structure != "metal-building":
        raise ValueError("`Ls` and `FC` are insulation systems of a metal building. Add `metal building`.")
    if structure == "mass" and rated[""]:
        raise ValueError("A mass construction takes continuous insulation only. Add `c.i.`, or give its `layers`.")
    if structure == "above-deck":
        rated["c"], rated[""] = rated["c"] + rated[""], 0.0
    if depth is not None and "attic" not in rest and rated[""] > _BEST_R_PER_INCH * depth:
        raise ValueError(
            f"R-{rated['']:g} does not fit in a cavity {depth:g} in deep. Mark what lies outside it `c.i.`."
        )
    return Construction(
        text, structure, depth, float(spacing[1]) if spacing else None, rated[""], rated["c"], rated["l"], rated["f"]
    )


class _ConstructionText(Parsed):
    def parse(self, text: str) -> Construction:
        return parse_construction(text)


ConstructionText = Annotated[Construction, _ConstructionText()]
