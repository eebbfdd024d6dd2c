"""The place and the clock, from the lines above a table."""

import math
import re
from collections.abc import Mapping, Sequence

from solarexplore.files.tables.cells import LOOKALIKES
from solarexplore.files.weather.cells import Row, filled

_LABELS = {
    **dict.fromkeys(["latitude", "lat"], "latitude"),
    **dict.fromkeys(["longitude", "lon", "long", "lng"], "longitude"),
    **dict.fromkeys(["timezone", "tz"], "zone"),
    **dict.fromkeys(["elevation", "elev", "el", "siteelevation", "altitude"], "elevation"),
    "localtimezone": "local_zone",
    "irradiancetimeoffset": "offset",
    "city": "name",
    "temperatureunits": "temperature_unit",
}
_TYPED_ZONE = re.compile(r"(?=.)(?:UTC|GMT)? *(?:([+-]) *(\d\d?)(?::(\d\d))?)?")


def bare(heading: str) -> str:
    """A heading without its unit, case or punctuation. PVGIS's G(h) keeps its letter."""
    return re.sub(
        r"\((?![hn]\))[^()]*\)|\[[^][]*]|[^a-z0-9]", "", heading.translate(LOOKALIKES).lower()
    )


def labels_in(row: Row) -> list[str | None]:
    """The header's key that each cell names, if any."""
    return [_LABELS.get(bare(cell.replace("(h)", ""))) for cell in row]


def header_above(rows: Sequence[Row]) -> dict[str, str]:
    """The place, from labels above values, "label: value" lines, or TMY3's bare row."""
    header: dict[str, str] = {}
    for row, below in zip(map(filled, rows), [*rows[1:], []], strict=False):
        labels = labels_in(row)
        label, colon, value = ",".join(row).partition(":")
        if {"latitude", "longitude"} <= set(labels):
            header |= {key: cell for key, cell in zip(labels, below, strict=False) if key}
        elif colon and (key := labels_in([label])[0]):
            header[key] = value.strip(", ")
        elif len(row) == 2 and labels[0]:  # A label and its value, typed into two cells.
            header.setdefault(labels[0], row[1])
        elif len(row) >= 7 and row[0].strip().isdigit() and "latitude" not in header:
            header |= zip(["zone", "latitude", "longitude", "elevation"], row[-4:], strict=True)
            header["name"] = row[1]
    return header


def number_in(header: Mapping[str, str], key: str) -> float | None:
    """A number of the header, with either decimal mark, and as people type a place."""
    text = header.get(key, "").strip().replace("−", "-")
    if key in ("latitude", "longitude"):
        text = re.sub(r"(?i)^([\d.,]+)[ °]*[SW]$", r"-\1", text)
        text = re.sub(r"(?i)^([\d.,]+)[ °]*[NE]$", r"\1", text).removesuffix("°")
    elif zone := key.endswith("zone") and _TYPED_ZONE.fullmatch(text):
        return (-1 if zone[1] == "-" else 1) * (int(zone[2] or 0) + int(zone[3] or 0) / 60)
    if key == "elevation":
        text = re.sub(r"^([1-9])[,' \u00a0\u202f](\d{3})\b", r"\1\2", text).removesuffix("m")
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) else None
