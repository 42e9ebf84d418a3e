"""Every sentence of the program and of the templates has its Czech, and the catalogues hold nothing else."""

import ast
import string
from pathlib import Path

import font_source_sans_pro
import jinja2
import yaml
from fontTools.ttLib import TTFont
from support import ROOT

from envcheck.model import units
from envcheck.reading import tables

CATALOGUES = {
    path.name: yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    for path in sorted((ROOT / "templates/translations/cs").glob("*.yaml"))
}
CZECH = {english: czech for catalogue in CATALOGUES.values() for english, czech in catalogue.items()}
TEMPLATES = sorted((ROOT / "templates").rglob("*.j2"))


def sentences_of_the_code():
    """A Text that is given its Czech beside it needs no entry."""
    return {
        node.args[0].value: path.relative_to(ROOT)
        for path in sorted((ROOT / "envcheck").rglob("*.py"))
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "Text"
        and len(node.args) == 1
        and isinstance(node.args[0], ast.Constant)
    }


def sentences_of_the_templates():
    return {
        call.args[0].as_const(): path.relative_to(ROOT)
        for path in TEMPLATES
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call)
        if getattr(call.node, "name", "") == "_"
    }


def sentences():
    sources = {source for row in tables.rows("materials") for source in row["source"].split("; ")}
    daily = {unit.symbol for kind in units.KINDS for unit in map(kind.printed, ("SI", "IP")) if "day" in unit.symbol}
    return dict.fromkeys(sorted(sources | daily), "data") | sentences_of_the_templates() | sentences_of_the_code()


SENTENCES = sentences()


def fields(sentence):
    return {name for _, name, _, _ in string.Formatter().parse(sentence) if name is not None}


def test_no_sentence_lacks_its_czech():
    assert {english: str(place) for english, place in SENTENCES.items() if not CZECH.get(english)} == {}


def test_no_entry_is_unused():
    assert sorted(CZECH.keys() - SENTENCES.keys()) == []


def test_a_translation_has_the_fields_and_the_keys_of_its_sentence():
    def parts(sentence):
        return fields(sentence), sorted(sentence.split("`")[1::2])

    assert [english for english, czech in CZECH.items() if parts(english) != parts(czech)] == []


def test_no_sentence_is_translated_in_two_ways():
    assert [
        english for catalogue in CATALOGUES.values() for english, czech in catalogue.items() if CZECH[english] != czech
    ] == []


def test_the_font_has_every_letter_that_a_report_can_print():
    files = [*TEMPLATES, *(ROOT / "rules").rglob("*.yaml"), *(ROOT / "rules").rglob("*.csv")]
    files += [*(ROOT / "envcheck/output/report").rglob("*.py"), *(ROOT / "envcheck/output/figures").glob("*.py")]
    printed = "".join([*SENTENCES, *CZECH.values(), *(path.read_text(encoding="utf-8") for path in files)])
    printed += "".join(row["name_en"] + row["name_cs"] for row in tables.rows("materials"))
    printed += "".join(unit.symbol for kind in units.KINDS for unit in kind.units)
    for face in ("Regular", "Semibold"):
        glyphs = TTFont(Path(font_source_sans_pro.font_directory) / f"SourceSansPro-{face}.ttf").getBestCmap()
        assert {letter for letter in set(printed) if letter.isprintable() and ord(letter) not in glyphs} == set()
