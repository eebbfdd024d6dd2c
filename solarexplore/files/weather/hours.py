"""Rows at any step, in any order and in the file's units, as the 8,760 hours of a year in SI."""

import re

import numpy as np

from solarexplore.files.weather.formats import Records
from solarexplore.files.weather.gaps import LONGEST_GAP, longest_run
from solarexplore.files.weather.year import COLUMNS, HOURS
from solarexplore.physics.constants import ZERO_CELSIUS, Array
from solarexplore.physics.moist_air import saturation_pressure
from solarexplore.words.calendar import MONTH_LENGTHS, MONTH_STARTS
from solarexplore.words.errors import InputError
from solarexplore.words.text import N_, Message
from solarexplore.words.units import DEGREE_F, SPEED, TEMPERATURE

SUNLIGHT = ("global_horizontal", "beam_normal", "diffuse_horizontal")
#: How far sensors drift past what is possible, in the units of `Weather`.
_DRIFT = {**dict.fromkeys(SUNLIGHT, (30, 0)), "relative_humidity": (0, 0.1)}
_WIND_UNITS = {
    "mph": SPEED.unit("us").size,
    "km/h": 1 / 3.6,
    "knot": 1852 / 3600,
    "kt": 1852 / 3600,
}


def in_si(records: Records, notes: list[Message] | None = None) -> dict[str, Array]:
    """Each row's values, with NaN for every one that cannot be: so for all codes like 9999.

    `dew_point` is known only in the rows whose humidity comes from it.
    """
    given = records.columns
    columns = {
        key: np.clip(given[key], -1e9, 1e9) for key in (*COLUMNS, "dew_point") if key in given
    }
    for key in columns.keys() & {"air_temperature", "dew_point"}:
        unit = records.headings.get(key, "") + f"({records.header.get('temperature_unit', '')})"
        if re.search(r"(?i)[(\[ ]\s*(°|deg\.? ?)?f(ahrenheit)?\s*[)\]]", unit):
            columns[key] = TEMPERATURE.unit("us").zero + columns[key] * DEGREE_F
        elif not _mostly_within(columns[key], 180, 340):
            columns[key] = columns[key] + ZERO_CELSIUS
    if "relative_humidity" in columns and not _mostly_within(columns["relative_humidity"], 0.01, 1):
        columns["relative_humidity"] /= 100
    if "pressure" in columns:
        sizes = (s for s in (100, 1000) if _mostly_within(columns["pressure"] * s, 3e4, 1.15e5))
        columns["pressure"] *= next(sizes, 1)
    if "cloud_cover" in columns:
        columns["cloud_cover"] /= 10
    for key in columns.keys() & {*SUNLIGHT, "sky_infrared"}:
        if "(MJ/hr)" in records.headings.get(key, ""):  # NASA POWER's, for each m².
            columns[key] *= 1e6 / 3600
    for unit, size in _WIND_UNITS.items():
        if unit in records.headings.get("wind_speed", "").lower():
            columns["wind_speed"] *= size
    for key, values in columns.items():
        kind = COLUMNS.get(key, COLUMNS["air_temperature"])
        under, over = _DRIFT.get(key, (0, 0))
        possible = (values >= kind.low - under) & (values <= kind.high + over)
        # A column of zeros is a placeholder.
        possible &= given[key][possible].any()
        columns[key] = np.where(possible, np.clip(values, kind.low, kind.high), np.nan)
    if "air_temperature" in columns and "dew_point" in columns:
        _humidity_from_dew(records, columns, [] if notes is None else notes)
    rows = len(given["line"])
    return {key: columns.get(key, np.full(rows, np.nan)) for key in (*COLUMNS, "dew_point")}


def _humidity_from_dew(records: Records, columns: dict[str, Array], notes: list[Message]) -> None:
    air = columns["air_temperature"]
    humidity = columns.get("relative_humidity", np.full_like(air, np.nan))
    # Where the air stands still, the thermometer may be the one at fault.
    excess = (columns["dew_point"] - air)[np.diff(air, prepend=np.nan) != 0]
    dew = np.where(np.isnan(humidity), columns["dew_point"], np.nan)
    # Rounding and fog lift a dew point a little over the air's temperature, but not by 3 K.
    if (excess > 3).sum() > 0.05 * np.isfinite(excess).sum() and np.isfinite(dew).any():
        if "dew_point" in records.headings and np.isnan(humidity).mean() > 0.5:
            raise InputError(
                N_(
                    "Its dew point is often above the air temperature, which cannot be. If it is "
                    "in °F, head its column “Dew point (°F)”. Otherwise delete that column."
                )
            )
        notes.append(N_("The dew point is often above the air temperature, and is set aside."))
        dew[:] = np.nan
    derived = np.minimum(saturation_pressure(dew) / saturation_pressure(air), 1)
    columns["relative_humidity"] = np.where(np.isnan(humidity), derived, humidity)
    columns["dew_point"] = dew


def _mostly_within(values: Array, low: float, high: float) -> bool:
    return bool(2 * ((values >= low) & (values <= high)).sum() > len(values))


def hourly(
    records: Records, columns: dict[str, Array], notes: list[Message]
) -> tuple[dict[str, Array], float]:
    """The mean of each hour's rows, and the moment in the hour that they claim to stand for."""
    days, times = _days_and_times(records)
    at_end = records.stamped_at_end
    instants = not at_end and ("minute" in records.columns or (times % 1).any())
    if not at_end and times.min() >= 1 and times.max() >= 24:  # Hours counted from 1, as in EPW.
        times, instants = times - 1, (times % 1).any()
    if at_end:
        # Midnight ends the day of the row before it, whichever date it has been given.
        midnight = np.flatnonzero((times[1:] == 0) & (times[:-1] >= 23)) + 1
        days[midnight], times[midnight] = days[midnight - 1], 24
    starts = np.ceil(times - 1e-6) - 1 if at_end else np.floor(times + 1e-6)
    kept = ~np.isnan(days)
    if not kept.all():
        notes.append(N_("29 February is left out."))
    slots = ((days[kept] - 1) * 24 + starts[kept]).astype(int) % HOURS
    counts = np.bincount(slots, minlength=HOURS)
    _check_one_year(
        records, counts, slots + 1j * (times + records.columns.get("part", 0) / 100)[kept]
    )
    if (each := round(float(np.median(counts)))) > 1:
        notes.append(N_("The {count} rows of each hour are averaged.", count=each))
    elif counts.max() > 1:
        repeated = int((counts > 1).sum())
        notes.append(N_("Hours that appear twice or more are averaged: {count}.", count=repeated))

    def mean(values: Array) -> Array:
        known = ~np.isnan(values)
        total, count = (np.bincount(slots[known], w, HOURS) for w in (values[known], None))
        return np.asarray(total / np.where(count, count, np.nan))

    moment = float((times - starts).mean()) if instants else 0.5
    return {key: mean(values[kept]) for key, values in columns.items()}, moment


def _days_and_times(records: Records) -> tuple[Array, Array]:
    """Each row's day of the year, NaN for 29 February, and its hours since midnight."""
    columns = records.columns
    if len(columns["line"]) < 24:
        raise _partial(len(columns["line"]))
    month, day, hour = columns["month"], columns["day"], columns["hour"]
    if (month > 12).sum() > (day > 12).sum():
        month, day = day, month
    minute = columns.get("minute", np.zeros_like(hour))
    known = np.isin(month, range(1, 13))
    index = np.where(known, month, 1).astype(int) - 1
    leap = (month == 2) & (day == 29)
    known &= np.isin(day, range(1, 32)) & ((day <= np.take(MONTH_LENGTHS, index)) | leap)
    known &= (hour >= 0) & (hour <= 24) & (minute >= 0) & (minute <= 60)
    if not known.all():
        line = int(columns["line"][~known][0])
        raise InputError(N_("Line {line} has a date or time that does not exist.", line=line))
    return np.where(leap, np.nan, np.take(MONTH_STARTS, index) + day - 1), hour + minute / 60


def _check_one_year(records: Records, counts: np.ndarray, stamps: np.ndarray) -> None:
    rows, absent = len(records.columns["line"]), counts == 0
    if absent[0] or absent[-1] or longest_run(absent)[1] > LONGEST_GAP or absent.mean() > 0.05:
        raise _partial(rows)
    years = np.clip(np.nan_to_num(records.columns.get("year", np.zeros(1))), 0, 9999)
    repeats = len(stamps) - len(np.unique(stamps))
    # Some EPW files give every row of an hour the same minute; those rows are then adjacent.
    in_order = (np.diff(stamps.real) >= 0).all() and (np.diff(years) != 0).sum() < 24
    if repeats > 48 and not in_order:
        raise InputError(
            N_(
                "Its {count} rows cover more than one year. Keep one whole year of them.",
                count=rows,
            )
        )


def _partial(rows: int) -> InputError:
    return InputError(
        N_(
            "It holds only part of a year: {count} rows, where a whole year has 8760 hours.",
            count=rows,
        )
    )
