"""The differences between a report's embedded results and those computed now.

Results that a later release adds are no difference, and nor is the wording of sentences: both are only noted.
"""

import json
import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

RELATIVE_TOLERANCE = 1e-6
ABSOLUTE_TOLERANCE = 1e-9
"""For rounding noise about zero. Flows of vapour and air permeabilities are far smaller in SI, and get less."""
_SMALL_QUANTITIES = ("rate", "permeability", "permeance", "air_flow")
_SMALL_TOLERANCE = 1e-18
_REMARKS = ("missing", "notes", "unverified", "format")
_SUBJECTS = ("spaces", "assemblies", "junctions", "details")
_OF_A_FINDING = ("status", "severity", "value", "limit", "unit", "bound", "compared", "unverified", "waiver")


class Wordy(str):
    """A sentence among the results. Another release may word it differently."""


def _shown(value: object) -> str:
    text = f"{value:.9g}" if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 60 else text[:59] + "…"


def _same(stored: object, fresh: object, path: str) -> bool:
    if isinstance(fresh, Wordy):
        return isinstance(stored, str)
    if isinstance(stored, bool) or isinstance(fresh, bool):
        return stored is fresh
    if isinstance(stored, int | float) and isinstance(fresh, int | float):
        small = any(word in path for word in _SMALL_QUANTITIES)
        tolerance = _SMALL_TOLERANCE if small else ABSOLUTE_TOLERANCE
        return math.isclose(stored, fresh, rel_tol=RELATIVE_TOLERANCE, abs_tol=tolerance)
    return stored == fresh


def _differences(stored: object, fresh: object, path: str) -> Iterator[str]:
    if isinstance(stored, dict) and isinstance(fresh, dict):
        if not stored and fresh.keys() - set(_REMARKS):
            yield f"{path}: empty in the report, but computed now"
        for key, value in stored.items():
            if key in fresh:
                yield from _differences(value, fresh[key], f"{path}.{key}")
            else:
                yield f"{path}.{key}: in the report, but not computed now"
    elif isinstance(stored, list) and isinstance(fresh, list):
        if len(stored) != len(fresh):
            yield f"{path}: {len(stored)} entries in the report, {len(fresh)} now"
        for index, pair in enumerate(zip(stored, fresh, strict=False)):
            yield from _differences(*pair, f"{path}[{index}]")
    elif not _same(stored, fresh, path):
        yield f"{path}: {_shown(stored)} in the report, {_shown(fresh)} now"


def _matched(stored: Mapping[str, Any], fresh: Mapping[str, Any], prefix: str = "") -> Iterator[str]:
    """Things with names, of which none may be added or lost."""
    for name in {**stored, **fresh}:
        if name not in stored:
            yield f"{prefix}{name}: computed now, but not in the report"
        elif name not in fresh:
            yield f"{prefix}{name}: in the report, but not computed now"
        else:
            yield from _differences(stored[name], fresh[name], prefix + name)


def _outcomes(document: Mapping[str, Any]) -> dict[str, Any]:
    (project,) = document["projects"]
    outcomes, seen = {"verdict": project["verdict"], "counts": project["counts"]}, Counter[str]()
    for finding in project["findings"]:
        name = f"{finding['rule']} [{finding['subject']}]"
        seen[name] += 1
        outcomes[name if seen[name] == 1 else f"{name} #{seen[name]}"] = {key: finding[key] for key in _OF_A_FINDING}
    outcomes |= {f"rating {rating['id']}": rating["value"] for rating in project["ratings"]}
    return outcomes | {f"checklist {item['rule']}": None for item in project["checklist"]}


def of_check(stored: Mapping[str, Any], fresh: Mapping[str, Any]) -> Iterator[str]:
    yield from _differences(stored["verdict"], fresh["verdict"], "verdict")
    yield from _matched(_outcomes(stored), _outcomes(fresh))


def _added(stored: object, fresh: object, path: str) -> Iterator[str]:
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key, value in fresh.items():
            if key in stored:
                yield from _added(stored[key], value, f"{path}.{key}".lstrip("."))
            elif key not in _REMARKS:
                yield f"{path}.{key}".lstrip(".")
    elif isinstance(stored, list) and isinstance(fresh, list):
        for index, pair in enumerate(zip(stored, fresh, strict=False)):
            yield from _added(*pair, f"{path}[{index}]")


def _sentences(document: Mapping[str, Any]) -> dict[str, object]:
    (project,) = document["projects"]
    found: dict[str, object] = {key: [each["message"] for each in project[key]] for key in ("warnings", "notices")}
    for finding in project["findings"]:
        found[f"{finding['rule']} [{finding['subject']}]"] = [finding[key] for key in ("source", "basis", "message")]
    return found


def passed_over(checks: tuple[Any, Any], calculations: tuple[Any, Any]) -> Iterator[str]:
    """What another release may change, but an editor too. Each pair is the stored document and the fresh one."""
    stored, fresh = map(_sentences, checks)
    if reworded := [name for name in stored if name in fresh and stored[name] != fresh[name]]:
        yield f"The report's wording is not that of now (places: {len(reworded)}; the first is {reworded[0]})."
    if added := list(_added(*calculations, "")):
        yield f"Some results computed now are not in the report (results: {len(added)}; the first is {added[0]})."


def _without_remarks(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _without_remarks(item) for key, item in value.items() if key not in _REMARKS}
    return list(map(_without_remarks, value)) if isinstance(value, list) else value


def of_calc(stored: Mapping[str, Any], fresh: Mapping[str, Any], parts: tuple[str, ...] = ()) -> Iterator[str]:
    """`parts` are those that `stored` must have; by default, all of the first release."""
    for part in dict.fromkeys((*(parts or ("site", *_SUBJECTS, "building")), *stored)):
        if part in _SUBJECTS:
            subjects = {name: _without_remarks(results) for name, results in stored[part].items()}
            yield from _matched(subjects, fresh[part], f"{part}.")
        elif part not in _REMARKS:
            yield from _differences(_without_remarks(stored[part]), fresh.get(part), part)
