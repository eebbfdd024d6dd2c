"""The header of NASA POWER's CSV, which gives the place, the clock and the units in sentences."""

import re
from collections.abc import Sequence

_NUMBER = r"([-−]?\d{1,4}(?:[.,]\d+)?)"
_PLACE = re.compile(rf"(?i)Location:\W+Latitude[ ,]+{_NUMBER}[ ,]+Longitude[ ,]+{_NUMBER}")
_ELEVATION = re.compile(rf"(?i)Elevation\b[^=]*=[ ,]*{_NUMBER}[ ,]+meters")
_CLOCK = re.compile(r"Dates\b.*\bin (UTC|LST)\b")
_UNIT = re.compile(r"([A-Z0-9_]+)[ ,].*(\([^()]*\))$")


def power_header(lines: Sequence[str]) -> dict[str, str]:
    """What `Records.header` holds. It is empty for any other format."""
    header: dict[str, str] = {}
    clock = None
    for line in lines:
        if place := _PLACE.match(line):
            header["latitude"], header["longitude"] = place.groups()
        elif elevation := _ELEVATION.match(line):
            header["elevation"] = elevation[1]
        elif dates := _CLOCK.match(line):
            clock = dates[1]
    if "longitude" not in header:
        return {}
    if clock == "UTC":  # A row is the mean of the hour that it starts.
        header |= {"zone": "utc", "offset": "0.5"}
    elif clock == "LST":  # "Local solar time" is that of the nearest multiple of 15°.
        longitude = float(header["longitude"].replace(",", ".").replace("−", "-"))
        header["zone"] = str(round(longitude / 15))
    return header


def power_units(lines: Sequence[str]) -> dict[str, str]:
    """Each column's unit, which depends on the community that it was ordered for.

    >>> power_units(["PS    MERRA-2 Surface Pressure (kPa)"])
    {'PS': '(kPa)'}
    """
    return {unit[1]: unit[2] for line in lines if (unit := _UNIT.match(line))}
