"""An office's own logo, styles and templates."""

import base64
import io
from pathlib import Path
from typing import NamedTuple

from envcheck.model.problems import InputError, Position, Problem
from envcheck.reading.files import Files, beside, decode
from envcheck.reading.project_reader import LoadedProject

_LARGEST = 5 * 2**20


class Office(NamedTuple):
    """`logo` is a data URL, and `styles` is CSS. `position` is where the project names them."""

    position: Position
    logo: str = ""
    styles: str = ""
    templates: Path | None = None
    paths: tuple[str, ...] = ()


def _media_type(content: bytes) -> str | None:
    """None unless the whole picture can be read: WeasyPrint would leave a damaged one out in silence."""
    from defusedxml import ElementTree
    from PIL import Image

    try:
        if not content.startswith((b"\x89PNG", b"\xff\xd8")):
            return "image/svg+xml" if ElementTree.fromstring(content).tag.endswith("}svg") else None
        with Image.open(io.BytesIO(content)) as picture:
            picture.load()
            return picture.get_format_mimetype()
    except (OSError, ValueError, SyntaxError, LookupError, Image.DecompressionBombError):
        return None


def read_office(loaded: LoadedProject) -> Office:
    given, files = loaded.model.report, Files()
    office = Office(loaded.position("report"))

    def located(key: str) -> tuple[str, Position]:
        position = loaded.position("report", key)
        return beside(position.file, getattr(given, key)), position

    if given.logo:
        path, position = located("logo")
        content = files.read(path, position, _LARGEST)
        if (media_type := _media_type(content)) is None:
            raise InputError(Problem(position, f"`{given.logo}` is not a picture. Give a PNG, JPEG or SVG file."))
        office = office._replace(logo=f"data:{media_type};base64,{base64.b64encode(content).decode()}")
    if given.styles:
        path, position = located("styles")
        office = office._replace(styles=decode(files.read(path, position, _LARGEST), path))
    paths = list(files.contents)
    if given.templates:
        path, position = located("templates")
        if not Path(path).is_dir():
            raise InputError(Problem(position, f"`{given.templates}` is not a folder. Check the path."))
        office = office._replace(templates=Path(path))
        paths += map(str, Path(path).glob("*"))
    return office._replace(paths=tuple(paths))
