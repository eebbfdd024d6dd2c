"""Where each format keeps its place and its columns: EPW, TMY2, TMY3, PVGIS, NSRDB and SAM.

Values are left as the file has them, codes for missing ones included.
"""

import io
import math
import re
from array import array
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from statistics import mode

import numpy as np

from solarexplore.files.tables.cells import LOOKALIKES
from solarexplore.files.weather.cells import Row, Sheet, filled
from solarexplore.files.weather.stamps import date_of, time_of
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_

_HEADINGS = {
    "year": "year yr",
    "month": "month mo",
    "day": "day",
    "hour": "hour hr",
    "minute": "minute min",
    "date": "date",
    "time": "time datetime timestamp",
    "global_horizontal": "ghi gh global globalhorizontal globalhorizontalirradiance",
    "beam_normal": "dni dn gbn beam directnormal directnormalirradiance",
    "diffuse_horizontal": "dhi df gdh diffuse diffusehorizontal diffusehorizontalirradiance",
    "air_temperature": "temperature temp tdry t2m drybulb drybulbtemp drybulbtemperature tempair "
    "airtemperature ambient ambienttemp",
    "dew_point": "dewpoint tdew dewpointtemperature tempdew",
    "relative_humidity": "rh rhum humidity relativehumidity",
    "wind_speed": "wspd windspeed ws10m",
    "pressure": "pres pressure sp airpressure",
    "cloud_cover": "opqcld",
    "sky_infrared": "irh",
}
_KEYS = {heading: key for key, headings in _HEADINGS.items() for heading in headings.split()}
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
# fmt: off
_EPW = {
    "year": 0, "month": 1, "day": 2, "hour": 3, "minute": 4, "air_temperature": 6, "dew_point": 7,
    "relative_humidity": 8, "pressure": 9, "sky_infrared": 12, "global_horizontal": 13,
    "beam_normal": 14, "diffuse_horizontal": 15, "wind_speed": 21, "cloud_cover": 23,
}
_EPW_WIDTH = 35
#: Each field's first character and the one after its last.
_TMY2 = {
    "year": (1, 3), "month": (3, 5), "day": (5, 7), "hour": (7, 9), "global_horizontal": (17, 21),
    "beam_normal": (23, 27), "diffuse_horizontal": (29, 33), "cloud_cover": (63, 65),
    "air_temperature": (67, 71), "dew_point": (73, 77), "relative_humidity": (79, 82),
    "pressure": (84, 88), "wind_speed": (95, 98),
}
# fmt: on
_START_OF_A_DATE = re.compile(r"\s*(\d|[A-Za-z]{3,9}[ -]\d+\W+\d+\s*$)")
_TMY2_HEADER = re.compile(
    r"\s*\d{5} (.{1,40}?) +(-?\d+) +([NS]) *(\d+) +(\d+) +([EW]) *(\d+) +(\d+) +(-?\d+)\s*"
)


@dataclass
class Records:
    """A file's rows. `columns` has the `line` of each, its `month`, `day` and `hour`, and more."""

    #: What the header says, as text, by the values of `_LABELS`.
    header: dict[str, str]
    columns: dict[str, Array]
    #: Each row's time of day is the end of the span that it covers.
    stamped_at_end: bool = False
    #: Headings by column, where the file has them.
    headings: Mapping[str, str] = field(default_factory=dict)


def read_records(text: str) -> Records:
    if re.match(r"\s*\{", text):
        return _pvgis_json(text)
    sheet = Sheet(text)
    for at, (line, row) in enumerate(sheet.head):
        if tmy2 := len(row[0]) < 100 and _TMY2_HEADER.fullmatch(row[0]):
            return _tmy2(sheet, line, tmy2)
        if (
            row[0].strip().upper() == "LOCATION"
            and len(row) >= 9
            and "latitude" not in _labels(row)
        ):
            return _epw(sheet, line, filled(row))
        keys = {_key(cell) for cell in row}
        if (
            keys & {"hour", "time"}
            and len(keys - {None}) > 1
            and "latitude" not in _labels(row[:1])
        ):
            return _headed(sheet, at)
    raise InputError(
        N_("It is not a weather file of a known kind: EPW, TMY3, TMY2, PVGIS, NSRDB or SAM.")
    )


def _plain(heading: str) -> str:
    """A heading without its unit, case or punctuation. PVGIS's G(h) keeps its letter."""
    return re.sub(
        r"\((?![hn]\))[^()]*\)|\[[^][]*]|[^a-z0-9]", "", heading.translate(LOOKALIKES).lower()
    )


def _key(heading: str) -> str | None:
    return _KEYS.get(_plain(heading))


def _labels(row: Row) -> list[str | None]:
    return [_LABELS.get(_plain(cell.replace("(h)", ""))) for cell in row]


def _epw(sheet: Sheet, line: int, location: Row) -> Records:
    # From the end, since a comma in the town's name adds a cell.
    header = dict(
        zip(
            ["latitude", "longitude", "zone", "elevation"],
            [*location, ""][max(len(location), 10) - 4 :],
            strict=False,
        )
    )
    titled = (at for at, row in sheet.head[:_EPW_WIDTH] if row[0].strip()[:1].isalpha())
    columns = _columns(sheet, max(titled, default=line), _EPW, _EPW_WIDTH)
    columns["part"] = columns.pop("minute")  # It counts within the hour that ends at `hour`.
    return Records(header | {"name": location[1]}, columns)


def _tmy2(sheet: Sheet, header_line: int, match: re.Match[str]) -> Records:
    name, zone, north, *latitude, east, degrees, minutes, elevation = match.groups()

    def angle(positive: bool, degrees: str, minutes: str) -> str:
        return str((1 if positive else -1) * (int(degrees) + int(minutes) / 60))

    header = {"name": " ".join(name.split()), "zone": zone, "elevation": elevation}
    header["latitude"] = angle(north == "N", *latitude)
    header["longitude"] = angle(east == "E", degrees, minutes)
    numbers = array("d")
    for line, text in sheet.lines():
        if line > header_line:
            text = " " + text.strip()
            if len(text) != 142:
                raise InputError(N_("Line {line} is not as long as a TMY2 row.", line=line))
            numbers.extend([line, *sheet.numbers([text[a:b] for a, b in _TMY2.values()], line)])
    columns = _by_name(["line", *_TMY2], numbers)
    for tenths in ("air_temperature", "dew_point", "wind_speed"):
        columns[tenths] = columns[tenths] / 10
    return Records(header, columns)


def _pvgis_json(text: str) -> Records:
    from pvlib.iotools import read_pvgis_tmy

    try:
        table, about = read_pvgis_tmy(io.StringIO(text[: 2**22]), "json", map_variables=False)
        place, times = about["inputs"]["location"], table.index
        header = {key: str(place[key]) for key in ("latitude", "longitude", "elevation")}
        header["offset"] = str(place.get("irradiance_time_offset", 0))
        columns = {key: table[c].to_numpy(float) for c in table if (key := _key(c))}
        stamps = {"year": times.year, "month": times.month, "day": times.day, "hour": times.hour}
        columns |= {key: values.to_numpy(float) for key, values in stamps.items()}
    except Exception:  # JSON of any other shape can fail in any way.
        raise InputError(N_("It is JSON, but not a typical year from PVGIS.")) from None
    columns["line"] = np.arange(1.0, len(times) + 1, dtype=float)
    return Records(header | {"zone": "utc"}, columns)


def _headed(sheet: Sheet, at: int) -> Records:
    """A table under a row of headings, with the place above it."""
    line, headings = sheet.head[at]
    places: dict[str, int] = {}
    for place, heading in enumerate(headings):
        if (key := _key(heading)) and places.setdefault(key, place) != place:
            raise InputError(
                N_(
                    "Its columns “{first}” and “{second}” mean the same. Delete one.",
                    first=excerpt(headings[places[key]]),
                    second=excerpt(heading),
                )
            )
    named = {key: headings[place] for key, place in places.items()}
    if places.keys() >= {"month", "day", "hour"}:
        places = {key: place for key, place in places.items() if key not in ("date", "time")}
    elif "time" not in places:
        raise InputError(N_("It has no columns for the month, day and hour."))
    header = _header([row for _, row in sheet.head[:at]])
    if "utc" in named.get("time", "").lower():
        header = header | {"zone": "utc"}
    columns = _columns(sheet, line, places, len(headings))
    return Records(header, columns, "date" in places, named)


def _header(rows: Sequence[Row]) -> dict[str, str]:
    """The place, from labels above values, "label: value" lines, or TMY3's bare row."""
    header: dict[str, str] = {}
    for row, below in zip(map(filled, rows), [*rows[1:], []], strict=False):
        labels = _labels(row)
        label, colon, value = ",".join(row).partition(":")
        if {"latitude", "longitude"} <= set(labels):
            header |= {key: cell for key, cell in zip(labels, below, strict=False) if key}
        elif colon and (key := _labels([label])[0]):
            header[key] = value.strip(", ")
        elif len(row) >= 7 and row[0].strip().isdigit() and "latitude" not in header:
            header |= zip(["zone", "latitude", "longitude", "elevation"], row[-4:], strict=True)
            header["name"] = row[1]
    return header


def _columns(sheet: Sheet, after: int, places: Mapping[str, int], width: int) -> dict[str, Array]:
    """The numbers below a line. Comments, lines of units and a footer are passed over."""
    time = places.get("time")
    date = places.get("date", time)
    first = places["month"] if date is None else date
    plain = {key: place for key, place in places.items() if key not in ("date", "time")}

    def is_data(line: int, row: Row) -> bool:
        dated = len(row) > first and _START_OF_A_DATE.match(row[first])
        return line > after and bool(dated) and row[0].lstrip()[:1] != "#" and len(row) > 1

    usual = mode([len(filled(row)) for line, row in sheet.head if is_data(line, row)] or [0])
    numbers = array("d")
    rows = ((line, row) for line, row in sheet.rows() if is_data(line, row))
    for line, row in rows:
        if len(row) < usual and next(rows, None) is None:
            break  # A download that broke off. The count of its rows will say so.
        if len(row) < usual or len(filled(row)) > max(usual, width):
            raise InputError(
                N_(
                    "Line {line} has {count} cells, but the other rows have {usual}.",
                    line=line,
                    count=len(filled(row)),
                    usual=usual,
                )
            )
        row += [""] * (width - len(row))
        numbers.extend([line, *sheet.numbers([row[place] for place in plain.values()], line)])
        if date is not None and time is not None:
            numbers.extend(_stamp(row[date], row[time], line))
    stamps = [] if time is None else ["year", "month", "day", "hour"]
    return _by_name(["line", *plain, *stamps], numbers)


def _stamp(date: str, time: str, line: int) -> tuple[float, ...]:
    try:
        return (*date_of(date), time_of(time))
    except ValueError:
        text = excerpt(date if date == time else f"{date} {time}")
        raise InputError(
            N_("Line {line} has “{text}” in place of a date and time.", line=line, text=text)
        ) from None


def _by_name(keys: Sequence[str], numbers: Sequence[float]) -> dict[str, Array]:
    return dict(zip(keys, np.array(numbers, float).reshape(-1, len(keys)).T, strict=True))


def header_number(records: Records, key: str) -> float | None:
    """A number of the header, with either decimal mark."""
    text = records.header.get(key, "").strip().replace("−", "-")
    if key == "elevation":
        text = re.sub(r"^([1-9])[,' \u00a0\u202f](\d{3})\b", r"\1\2", text)
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) else None
