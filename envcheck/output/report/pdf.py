"""Typeset the page as PDF/A-3b. This is the only module that imports WeasyPrint."""

import contextlib
import datetime
import io
import logging
from collections.abc import Iterable
from typing import Any

from envcheck.analysis.project import Progress
from envcheck.model.problems import InputError, Position, Problem
from envcheck.output.report import fonts, seal
from envcheck.output.report.bundle import Attachment

_INSTALL_PANGO = (
    "A PDF needs the Pango library, which could not be loaded. "
    "Linux: `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` or `sudo dnf install pango`. "
    "macOS: `brew install pango`, and if it is still not found, "
    "`export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib`. "
    "Windows: install MSYS2, run `pacman -S mingw-w64-x86_64-pango` in its shell, "
    "and set WEASYPRINT_DLL_DIRECTORIES to C:\\msys64\\mingw64\\bin. "
    "`check`, and a report whose name ends in .html, work without it."
)


def require_weasyprint(place: Position) -> None:
    try:
        # Where Pango is missing, WeasyPrint prints advice of its own before it raises.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        raise InputError(Problem(place, _INSTALL_PANGO)) from None
    except ImportError as error:
        message = f"A PDF needs WeasyPrint, which could not be loaded ({error}). Run `pip install weasyprint`."
        raise InputError(Problem(place, f"{message} {_INSTALL_PANGO}")) from None


class _PageCounter(logging.Handler):
    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress

    def emit(self, record: logging.LogRecord) -> None:
        _, found, number = record.getMessage().partition("Page ")
        self._progress(f"Laying out page {number.split()[0]}" if found else "Typesetting the PDF")


def _fetcher(refused: list[str]) -> Any:
    """Serves the fonts and data URLs. It opens no file and no connection."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith(fonts.SCHEME):
                return URLFetcherResponse(url, fonts.font(url.removeprefix(fonts.SCHEME)))
            if not url.startswith("data:"):
                refused.append(url)
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=["data"])


def typeset(
    page: str, attachments: Iterable[Attachment], date: datetime.date, office: Position, progress: Progress
) -> bytes:
    """The PDF, with a blank seal as its identifier. `office` is where the project names its own look."""
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    moment, refused = datetime.datetime.combine(date, datetime.time()), list[str]()
    embedded = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(each.content),
            url_fetcher=_fetcher(refused),
            name=each.name,
            description=each.name,
            created=moment,
            modified=moment,
            relationship="Source" if each.is_input else "Data",
        )
        for each in sorted(attachments)
    ]
    logger, counter = logging.getLogger("weasyprint.progress"), _PageCounter(progress)
    level, propagate = logger.level, logger.propagate
    logger.setLevel(logging.INFO)
    logger.propagate = False
    logger.addHandler(counter)
    font_configuration = FontConfiguration()
    try:
        content: bytes = weasyprint.HTML(string=page, base_url="file:///", url_fetcher=_fetcher(refused)).write_pdf(
            font_config=font_configuration, attachments=embedded, pdf_variant="pdf/a-3b", pdf_identifier=seal.BLANK
        )
    finally:
        # It has no other way to remove its temporary fonts, and the command ends without collecting it.
        font_configuration.__del__()
        logger.removeHandler(counter)
        logger.setLevel(level)
        logger.propagate = propagate
    if refused:
        message = f"A report loads no other file, so not `{refused[0][:120]}`. Remove it, or give it as a `data:` URL."
        raise InputError(Problem(office, message))
    return content
