"""The report's figures, as inline SVG. One that the data does not allow is empty markup."""

from envcheck.output.figures.charts import accumulation, cavity_humidity, cavity_temperature, cushion, drying
from envcheck.output.figures.profiles import glaser, temperature_profile
from envcheck.output.figures.rating import rating_scale
from envcheck.output.figures.section import section

__all__ = [
    "accumulation",
    "cavity_humidity",
    "cavity_temperature",
    "cushion",
    "drying",
    "glaser",
    "rating_scale",
    "section",
    "temperature_profile",
]
