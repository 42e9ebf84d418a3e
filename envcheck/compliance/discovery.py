"""Find the project files in folders, and those that a changed file touches."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from envcheck.compliance import rule_sources
from envcheck.model.problems import InputError
from envcheck.reading import yaml_reader
from envcheck.reading.files import Files, beside, decode
from envcheck.reading.project_reader import listed, read_written
from envcheck.reading.yaml_reader import Map, position_of

_SKIPPED_FOLDERS = ("node_modules", "site-packages", "__pycache__")
_TOP_KEY = re.compile(r"""^["']?(\w+)["']?[ \t]*:[ \t\xa0]*["']?(\d*)""", re.MULTILINE)
_SNIFFED_BYTES = 2**20


def _top_keys(path: str) -> dict[str, str]:
    """Each key, with the digits that its value starts with. Read by pattern, so that broken YAML is still found."""
    try:
        content = Files().fetch(path, _SNIFFED_BYTES)
        try:
            text = decode(content[:_SNIFFED_BYTES], path)
        except InputError:
            text = content.decode("latin-1").replace("\0", "")
    except OSError:
        return {}
    if keys := dict(_TOP_KEY.findall(text)):
        return keys
    with suppress(InputError):
        return {key: str(value)[:1] for key, value in yaml_reader.parse(text, path, []).items()}
    return {}


def _looks_like_project(keys: dict[str, str]) -> bool:
    if "assemblies" in keys and not keys.keys().isdisjoint(("format", "rules", "site", "spaces")):
        return True
    return (
        keys.get("format", "").isdigit()
        and "id" not in keys
        and not keys.keys().isdisjoint(("details", "include", "site", "spaces"))
    )


def _yaml_files(folder: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(
            name
            for name in folders
            if name[0] != "." and name not in _SKIPPED_FOLDERS and not Path(parent, name, "pyvenv.cfg").exists()
        )
        yield from (
            os.path.normpath(Path(parent, name)) for name in sorted(names) if name.lower().endswith((".yaml", ".yml"))
        )


class _Dependencies(Files):
    """Notes every file that is asked for, whether or not it can be read."""

    def __init__(self) -> None:
        super().__init__()
        self.wanted: set[Path] = set()

    def fetch(self, path: str, limit: int) -> bytes:
        self.wanted.add(Path(os.path.realpath(path)))
        return super().fetch(path, limit)


def _uses(path: str) -> set[Path]:
    """The project's own file, its includes, its rule files and its weather file."""
    files = _Dependencies()
    with suppress(InputError):
        root = read_written(path, files, [])
        site, names = root.get("site"), listed(root, "rules")
        if isinstance(site, Map) and isinstance(site.get("weather"), str):
            files.wanted.add(Path(os.path.realpath(beside(site.marks["weather"][1].name, site["weather"]))))
        for name, mark in zip(names, names.marks, strict=True):
            if str(name).lower() not in rule_sources.built_in():
                with suppress(InputError):
                    rule_sources.Reader(files, []).read(str(name), position_of(mark))
    return files.wanted


def _without_parts(candidates: dict[str, dict[str, str]]) -> list[str]:
    """A file that another includes is part of that project, unless it names rules of its own or they form a cycle."""
    real = {path: Path(os.path.realpath(path)) for path in candidates}
    uses = {real[path]: _uses(path) for path, keys in candidates.items() if "include" in keys}
    parts = {
        used for owner, wanted in uses.items() for used in wanted if used != owner and owner not in uses.get(used, ())
    }
    return [
        path
        for path, keys in candidates.items()
        if (real[path] not in parts and not keys.keys().isdisjoint(("assemblies", "details", "include", "rules")))
        or {"rules", "assemblies"} <= keys.keys()
    ]


def projects_in(folder: str) -> list[str]:
    """Rule files, material lists and unrelated YAML are passed over."""
    return _without_parts({path: keys for path in _yaml_files(folder) if _looks_like_project(keys := _top_keys(path))})


def touched_by(changed: Sequence[str], folder: str = ".") -> list[str]:
    """The projects under `folder` that use one of these files, or one that is gone."""
    wanted = {Path(os.path.realpath(path)) for path in changed}
    hidden = [path for path in changed if any(part[0] == "." and part != ".." for part in Path(path).parts)]
    paths = dict.fromkeys([*_yaml_files(folder), *map(os.path.normpath, hidden)])
    projects = _without_parts({path: keys for path in paths if _looks_like_project(keys := _top_keys(path))})
    return [path for path in projects if any(used in wanted or not used.exists() for used in _uses(path))]
