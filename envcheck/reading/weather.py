"""Monthly means from an EnergyPlus weather (EPW) file, gzipped or not."""

import gzip
import io
import zlib
from collections import defaultdict
from statistics import fmean
from typing import NamedTuple

from envcheck.model.problems import InputError, Position, Problem
from envcheck.physics.glaser import MONTH_SECONDS
from envcheck.physics.vapour import vapour_pressure
from envcheck.reading.files import MAXIMUM_FILE_BYTES, decode

_MISSING_TEMPERATURE = 99.9
_MISSING_HUMIDITY = 999
_LEAST_COVERAGE = 0.9


class Weather(NamedTuple):
    """Temperatures in °C. The vapour pressures, in Pa, are means of the hourly ones."""

    name: str
    temperatures: tuple[float, ...]
    pressures: tuple[float, ...]
    lowest_daily_mean: float


def _unpack(content: bytes, path: str) -> bytes:
    if not content.startswith(b"\x1f\x8b"):
        return content
    try:
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(content)).read(MAXIMUM_FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError(Problem(Position(path), "The gzip file is damaged or cut off. Get it again.")) from None
    if len(unpacked) > MAXIMUM_FILE_BYTES:
        message = f"The file unpacks to over {MAXIMUM_FILE_BYTES // 2**20} MB. Use a weather file of one year."
        raise InputError(Problem(Position(path), message))
    return unpacked


def _fields(line: str, separator: str) -> list[str]:
    """A spreadsheet may have quoted the fields, or saved them with semicolons and decimal commas."""
    return [field.strip(' "').replace(",", ".") for field in line.split(separator, 9)]


def read_weather(content: bytes, path: str) -> Weather:
    """Raises InputError unless every month has nine tenths of its hours."""
    lines = decode(_unpack(content, path), path).split("\n")
    header = next((line.lstrip(' "') for line in lines if line.strip()), "")
    separator = header[8:].lstrip('" ')[:1]
    if not header.upper().startswith("LOCATION") or separator not in (",", ";", "\t"):
        raise InputError(
            Problem(Position(path), "This is not an EPW file, which starts with LOCATION. Check the path.")
        )
    days: defaultdict[tuple[int, int], list[float]] = defaultdict(list)
    pressures: defaultdict[int, list[float]] = defaultdict(list)
    hours: defaultdict[int, set[tuple[int, str]]] = defaultdict(set)
    for number, line in enumerate(lines, 1):
        if not line.lstrip(' "')[:1].isdigit():
            continue
        fields = _fields(line, separator)
        try:
            month, day, temperature, humidity = int(fields[1]), int(fields[2]), float(fields[6]), float(fields[8])
            if temperature == _MISSING_TEMPERATURE or humidity == _MISSING_HUMIDITY:
                continue
            if not (1 <= month <= 12 and -90 <= temperature <= 70 and 0 <= humidity <= 110):
                raise ValueError
        except (ValueError, IndexError):
            message = "This row has no valid date, temperature and humidity. Correct it, or get the file again."
            raise InputError(Problem(Position(path, number), message)) from None
        days[month, day].append(temperature)
        hours[month].add((day, fields[3]))
        pressures[month].append(vapour_pressure(temperature, min(100.0, max(0.1, humidity))))
    for month, seconds in enumerate(MONTH_SECONDS, 1):
        if len(hours[month]) < _LEAST_COVERAGE * seconds / 3600:
            message = f"Month {month} has only {len(hours[month])} usable hours. Use a file that covers the whole year."
            raise InputError(Problem(Position(path, len(lines)), message))
    months = range(1, 13)
    return Weather(
        _fields(header, separator)[1],
        tuple(fmean(value for key, values in days.items() if key[0] == month for value in values) for month in months),
        tuple(fmean(pressures[month]) for month in months),
        min(map(fmean, days.values())),
    )
