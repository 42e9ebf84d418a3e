"""The report's typeface. Only the upright faces have Greek letters, so there is no italic."""

import base64
from pathlib import Path

import font_source_sans_pro

SCHEME = "envcheck-font:"
_FACES = {"Regular": 400, "Semibold": 600}


def font(face: str, suffix: str = "ttf") -> bytes:
    """Raises KeyError for a face that the report does not use."""
    if face not in _FACES:
        raise KeyError(face)
    return (Path(font_source_sans_pro.font_directory) / f"SourceSansPro-{face}.{suffix}").read_bytes()


def font_faces(inline: bool) -> str:
    """The CSS. An HTML report has the fonts `inline`; for a PDF they are served under SCHEME, which is quicker."""
    rules = []
    for face, weight in _FACES.items():
        url = f"data:font/otf;base64,{base64.b64encode(font(face, 'otf')).decode()}" if inline else SCHEME + face
        rules.append(f'@font-face {{ font-family: "Source Sans Pro"; font-weight: {weight}; src: url("{url}") }}')
    return "\n".join(rules)
