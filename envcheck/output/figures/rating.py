"""The scale of classes from A to G."""

from markupsafe import Markup

from envcheck.output.figures import svg

_COLOURS = dict(
    zip("ABCDEFG", ("#3c9d5d", "#74b95a", "#b7d252", "#f3e14c", "#f5b942", "#ee8a48", "#e25c4f"), strict=True)
)


def rating_scale(value: object) -> Markup:
    """Empty for a rating that is not one of these letters. The class earned is larger, and outlined."""
    if not isinstance(value, str) or value not in _COLOURS:
        return Markup()
    shapes = []
    for index, (letter, colour) in enumerate(_COLOURS.items()):
        left, earned = 2 + 44 * index, letter == value
        half = 19 if earned else 9
        corners = [
            (left, 21 - half),
            (left + 35, 21 - half),
            (left + 42, 21),
            (left + 35, 21 + half),
            (left, 21 + half),
        ]
        shapes.append(svg.filled(svg.through(corners) + "Z", colour, 1.4 if earned else 0))
        size = f' font-size="{26 if earned else 11}" font-weight="600"'
        shapes.append(svg.text(left + 19, 29.5 if earned else 24.7, letter, colour=svg.INK, more=size))
    return svg.picture(42, value, shapes)
