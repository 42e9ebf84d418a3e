"""The report that an engineer signs: PDF/A-3b with its inputs embedded, or one self-contained HTML file."""

import datetime
import os
from collections.abc import Sequence
from pathlib import Path

from envcheck.compliance.findings import CheckResult
from envcheck.model.problems import InputError, Position, Problem, hint
from envcheck.model.project import Language
from envcheck.model.units import System
from envcheck.output.saving import save


def _date(stated: datetime.date | None) -> datetime.date:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if stated or not epoch:
        return stated or datetime.date.today()
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        message = f"`{epoch[:40]}` is not a date. Give whole seconds since 1970, or unset it."
        raise InputError(Problem(Position("SOURCE_DATE_EPOCH"), message)) from None


def write_report(
    result: CheckResult,
    path: Path,
    language: Language | None = None,
    assembly: str | None = None,
    force: bool = False,
    rules: Sequence[str] = (),
    system: System | None = None,
) -> None:
    """`rules` are those that `result` was checked with in place of the project's own. Raises InputError."""
    from envcheck.output.report import bundle, html, seal
    from envcheck.output.report.office import read_office
    from envcheck.output.report.prose import Prose
    from envcheck.output.report.view import Report

    loaded, place = result.results.loaded, Position(str(path))
    model, is_pdf = loaded.model, path.suffix.lower() == ".pdf"
    if not is_pdf and path.suffix.lower() not in (".html", ".htm"):
        raise InputError(Problem(place, "The suffix chooses the kind of report. End the name in .pdf or .html."))
    if language not in (None, "en", "cs"):
        raise InputError(Problem(place, f"There is no report in the language `{language}`. Choose from: en, cs."))
    if assembly is not None and assembly not in model.assemblies:
        remedy = hint(assembly, model.assemblies) if model.assemblies else "It has none."
        raise InputError(Problem(Position(loaded.path), f"The project has no assembly `{assembly[:80]}`. {remedy}"))
    office = read_office(loaded)
    seal.refuse_to_replace(path, [*loaded.files.contents, *office.paths], force)
    if is_pdf:
        from envcheck.output.report import pdf

        pdf.require_weasyprint(place)
    date, inputs = _date(model.project.date), bundle.gather(result, rules)
    say = Prose(language or model.language, system or model.units, result.findings)
    page = html.render(Report(result, say, date, inputs, assembly, is_pdf), office, result.results.progress)
    if is_pdf:
        content = pdf.typeset(page, bundle.attachments(result, inputs), date, office.position, result.results.progress)
    else:
        content = f"{page}\n<!-- {seal.BLANK.decode()} -->\n".encode(errors="replace")
    save(path, seal.sealed(content))
