"""Damaged projects and rule files give a result or a message: no traceback, and no NaN in the JSON.

These runs are seeded and quick. Set ENVCHECK_FUZZ to a number of rounds for a long one.
"""

import json
import os
import random
import re

import pytest
from support import PROJECTS, ROOT, run, write

ROUNDS = int(os.environ.get("ENVCHECK_FUZZ", "25"))
SCRAPS = [
    "",
    "0",
    "-1",
    "1e-300",
    "1e14",
    "0 mm",
    "9 m",
    "0.001 mm",
    "100 %",
    "0 %",
    "[]",
    "{}",
    "[[]]",
    "~",
    "x",
    "90",
    "1",
    "20",
    "true",
]
SCRAPS += [
    "*a",
    "&a",
    "'",
    "<<",
    "?",
    "0,5",
    "ground",
    "attic",
    "floor",
    "window",
    "ceiling",
    "closed",
    "1/0",
    "2**9**9",
    "a.b.c",
]
VALUE = re.compile(r"(?<=: )[^,{}\[\]\n#]+")


def damaged(text, pick):
    for _ in range(pick.randint(1, 3)):
        lines, kind = text.split("\n"), pick.random()
        if kind < 0.55:
            spot = pick.choice(list(VALUE.finditer(text)))
            number = re.match(r"[\d.]+", spot[0])
            extreme = (
                number
                and pick.random() < 0.7
                and pick.choice(["0", "0.001", "1", "9", "49", "900"]) + spot[0][number.end() :]
            )
            text = text[: spot.start()] + (extreme or pick.choice(SCRAPS)) + text[spot.end() :]
        elif kind < 0.75:
            spot = pick.choice(list(re.finditer(r", \w+: [^,{}\[\]\n]+|(?m:^ +[-\w].*\n)", text)))
            text = text[: spot.start()] + text[spot.end() :]
        elif kind < 0.9:
            lines.insert(pick.randrange(len(lines)), pick.choice(lines))
            text = "\n".join(lines)
        else:
            place = pick.randrange(len(text))
            text = text[:place] + pick.choice(SCRAPS) + text[place + pick.randint(0, 9) :]
    return text


def survives(*arguments):
    result = run(*arguments, "--format", "json")
    assert result.exit_code in (0, 1, 2)
    if result.exit_code == 2:
        assert re.match(r".+:\d+:\d+: ", result.stderr)
    else:
        assert json.loads(result.stdout, parse_constant=pytest.fail)["format"] == 1


@pytest.mark.parametrize("name", ["prague-house", "chicago-office", "etfe-atrium", "foil-wall", "faulty-cold-deck"])
def test_damaged_projects(tmp_path, name):
    write(tmp_path, (PROJECTS / "office/materials.yaml").read_text(encoding="utf-8"), "office/materials.yaml")
    text, pick = (PROJECTS / f"{name}.yaml").read_text(encoding="utf-8"), random.Random(name)
    for _ in range(ROUNDS):
        path = write(tmp_path, damaged(text, pick))
        survives("calc", path)
        survives("check", path)


@pytest.mark.parametrize("name", ["cold-deck", "csn-73-1901"])
def test_damaged_rule_files(tmp_path, name):
    text, pick = (ROOT / "rules" / f"{name}.yaml").read_text(encoding="utf-8"), random.Random(name)
    for _ in range(2 * ROUNDS):
        survives(
            "check", PROJECTS / "faulty-cold-deck.yaml", "--rules", write(tmp_path, damaged(text, pick), "own.yaml")
        )
