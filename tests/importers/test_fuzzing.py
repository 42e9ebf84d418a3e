"""Damaged files either import, and then calculate, or are refused with a place and leave nothing behind.

Set FUZZ_ROUNDS for a longer run.
"""

import os
import random
import re

import pytest
from importers.importing import edited, saved
from support import run

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "120"))
NUMBERS = [
    "0",
    "-1",
    "1e-300",
    "1e300",
    "1e11",
    "0.00001",
    "1e-25",
    "nan",
    "NaN",
    "9" * 400,
    "",
    "24.999",
    "1,250",
    "²",
]
WORDS = [*",;\"'!#$*<>{}[]()\n\0\\", "null", "[]", "{}", "\\ud800", "Room", "Loft", "Zone", "Surface", "Total", "ž"]


def damaged(text, chance):
    for _ in range(chance.randint(1, 3)):
        numbers, words = list(re.finditer(r"\d+(?:[.]\d+)?", text)), list(re.finditer(r"[^\W\d]\w*", text))
        lines, way = text.split("\n"), chance.random()
        if way < 0.4 and numbers:
            found, new = chance.choice(numbers), chance.choice([*NUMBERS, chance.choice(numbers)[0]])
        elif way < 0.75 and words:
            found, new = chance.choice(words), chance.choice([chance.choice(WORDS), chance.choice(words)[0]])
        elif way < 0.95:
            line = lines.pop(chance.randrange(len(lines)))
            for _ in range(chance.randrange(3)):
                lines.insert(chance.randint(0, len(lines)), line)
            text = "\n".join(lines)
            continue
        else:
            text = text[: chance.randint(0, len(text))]
            continue
        text = text[: found.start()] + new + text[found.end() :]
    return text


@pytest.mark.parametrize("name", ["shed.idf", "shed.epJSON", "shed.xml", "czech.csv", "american.csv"])
def test_damaged_files(tmp_path, name):
    original, output, outcomes = edited(name), tmp_path / "project.yaml", set()
    for seed in range(ROUNDS):
        model = saved(tmp_path, name, damaged(original, random.Random(seed)))
        result = run("import", model, "-o", output)
        outcomes.add(result.exit_code)
        if result.exit_code:
            assert re.match(rf"{re.escape(str(model))}:\d+:\d+: error: ", result.stderr), seed
            assert "would not load" not in result.stderr, seed
            assert not output.exists(), seed
        else:
            assert run("calc", output, "--format", "json").exit_code == 0, seed
            output.unlink()
    assert outcomes == {0, 2}
