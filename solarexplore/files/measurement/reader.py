"""Finding the times and the temperatures in a table. Units are never guessed from the numbers."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from solarexplore.files.content import read_file
from solarexplore.files.measurement.measurement import COLDEST, HOTTEST, Measurement
from solarexplore.files.measurement.stamps import clock_form, stamp_seconds
from solarexplore.files.tables import Table, read_table
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message
from solarexplore.words.units import TEMPERATURE

T = TypeVar("T")

NUMBER_FORMS = {
    "s": N_("seconds"),
    "min": N_("minutes"),
    "h": N_("hours"),
    "ms": N_("milliseconds"),
}
CLOCK_FORMS = {"h:min": N_("hours:minutes"), "min:s": N_("minutes:seconds")}
TEMPERATURE_UNITS = {
    "C": TEMPERATURE.unit("celsius"),
    "F": TEMPERATURE.unit("us"),
    "K": TEMPERATURE.unit("kelvin"),
}

_SECONDS = {"s": 1, "min": 60, "h": 3600, "ms": 1e-3}
_TIME_WORDS = {
    "h:min": r"hh?:mm",
    "min:s": r"mm?:ss|min:s(?:ec)?",
    "ms": r"ms|millis(?:econds?)?|毫秒",
    "s": r"s|secs?|seconds?|秒",
    "min": r"mins?|minutes?|分钟?",
    "h": r"h|hrs?|hours?|小时",
}
_TEMPERATURE_WORDS = {
    "C": r"(?:deg|temp|o)?c|℃|celsius|centigrade|摄氏度?",
    "F": r"(?:deg|temp|o)?f|℉|fahrenheit|华氏度?",
    "K": r"k|kelvin|开尔文",
}
_IS_TIME = re.compile(r"time|elapsed|zeit|时间|时刻", re.IGNORECASE)
_IS_TEMPERATURE = re.compile(r"temp|温度|°|℃|℉", re.IGNORECASE)
_IS_COUNTER = re.compile(r"#|no?\.?|nr\.?|id|index|row|sample|reading|序号|编号", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    """How to read a table. `None` stands for what the table does not say."""

    time_unit: str | None = None
    temperature_unit: str | None = None
    column: int | None = None


def read_measurement(
    path: str | os.PathLike[str],
    *,
    time_unit: str | None = None,
    temperature_unit: str | None = None,
    column: int | str | None = None,
) -> Measurement:
    """Read times and temperatures from text, CSV or a workbook.

    `time_unit` is "s", "min", "h" or "ms", or for clock times "h:min" or "min:s".
    `temperature_unit` is "C", "F" or "K". `column` is the temperatures' header, or their position
    counted from 0. What neither these nor the file settle raises `InputError`.
    """
    table = read_table(*read_file(path))
    if isinstance(column, str):
        column = _allowed(column, {header: at for at, header in enumerate(table.headers)})
    return interpret(table, settled(table, Reading(time_unit, temperature_unit, column)))


def time_forms(table: Table) -> Mapping[str, Message]:
    return NUMBER_FORMS if _time_column(table) is not None else CLOCK_FORMS


def columns(table: Table) -> dict[int, str]:
    """The columns that could hold the temperatures, with their names."""
    time = _time_column(table)
    return {at: table.column_name(at) for at in _numeric(table) if at != time}


def settled(table: Table, given: Reading) -> Reading:
    """Fill in what the headers say."""
    if given.column is None:
        choices = list(columns(table))
        named = [at for at in choices if _names_temperature(table.headers[at])] or choices
        given = replace(given, column=named[0] if len(named) == 1 else None)
    if given.temperature_unit is None and given.column in columns(table):
        header = table.headers[given.column]
        given = replace(given, temperature_unit=_unit(header, _TEMPERATURE_WORDS))
    if given.time_unit is None:
        if (at := _time_column(table)) is None:
            header = " ".join(table.headers[at] for at in table.stamps)
            words = {form: _TIME_WORDS[form] for form in CLOCK_FORMS}
            unit = clock_form(_stamps(table)) or _unit(header, words)
        else:
            unit = _unit(table.headers[at], {form: _TIME_WORDS[form] for form in NUMBER_FORMS})
        given = replace(given, time_unit=unit)
    return given


def interpret(table: Table, reading: Reading) -> Measurement:
    if not columns(table):
        raise InputError(N_("The table needs a column of times and one of temperatures."))
    if reading.column is None:
        question = N_("Which column holds the object's temperature?")
        raise InputError(question, f"Pass column=, one of {list(columns(table).values())}.")
    if reading.time_unit is None:
        question = N_("What are the times in? The table does not say.")
        raise InputError(question, f"Pass time_unit=, one of {list(time_forms(table))}.")
    label = _allowed(reading.column, columns(table))
    if reading.temperature_unit is None:
        question = N_("Are the temperatures in °C, °F or K? The table does not say.")
        raise InputError(question, f"Pass temperature_unit=, one of {list(TEMPERATURE_UNITS)}.")
    form = _allowed(reading.time_unit, time_forms(table))
    unit = _allowed(reading.temperature_unit, TEMPERATURE_UNITS)
    times = _seconds(table, reading.time_unit)
    temperatures = unit.read(table.numbers[:, reading.column].clip(-1e99, 1e99))
    whole = np.flatnonzero(np.isfinite(times + temperatures))
    notes = [
        *table.notes,
        N_(
            "“{column}” was read in {unit}, against {times} since the first reading.",
            column=label,
            unit=unit.symbol,
            times=form,
        ),
    ]
    if missing := len(times) - len(whole):
        notes.append(
            N_("Rows without a time or a temperature were left out: {count}.", count=missing)
        )
    if len(whole) and (np.diff(times[whole]) <= 0).all():
        whole = whole[::-1]
    times, temperatures, lines = times[whole], temperatures[whole], np.array(table.lines)[whole]
    if (back := np.flatnonzero(np.diff(times) < 0)).size:
        raise InputError(N_("The time goes backwards at line {line}.", line=lines[back[0] + 1]))
    if (wild := np.flatnonzero((temperatures < COLDEST) | (temperatures > HOTTEST))).size:
        raise InputError(
            N_(
                "Line {line} holds {value}, which is no temperature in {unit}. "
                "If it marks a missing reading, delete it.",
                line=lines[wild[0]],
                value=f"{unit.show(temperatures[wild[0]]):g}",
                unit=unit.symbol,
            )
        )
    return Measurement(times, temperatures, table.name, tuple(notes))


def _numeric(table: Table) -> list[int]:
    return [
        at
        for at, header in enumerate(table.headers)
        if at not in table.stamps
        and np.isfinite(table.numbers[:, at]).any()
        and not _IS_COUNTER.fullmatch(header)
    ]


def _time_column(table: Table) -> int | None:
    """Where the times are plain numbers, their column; `None` where they are clock times."""
    if any(":" in stamp for column in table.stamps.values() for stamp in column[:5]):
        return None
    numeric = [at for at in _numeric(table) if not _names_temperature(table.headers[at])]
    named = (h for h in numeric if _IS_TIME.search(n := table.headers[h]) or _unit(n, _TIME_WORDS))
    if (at := next(named, None)) is not None:
        return at
    if not numeric:
        raise InputError(N_("The table needs a column of times and one of temperatures."))
    values = table.numbers[:, numeric[0]]
    if len(numeric) > 2 and (np.diff(values.clip(-1e99, 1e99)) == 1).all():
        raise InputError(
            N_(
                "The first column may be times or row numbers. "
                "Give the times a header, such as “Time (s)”."
            )
        )
    return numeric[0]


def _stamps(table: Table) -> list[str]:
    """Each row's clock time, after its date if that has a column of its own."""
    clocks = [cells for cells in table.stamps.values() if any(":" in cell for cell in cells[:5])]
    dates = [cells for cells in table.stamps.values() if cells not in clocks]
    if dates and not any(re.search(r"\d[-/.年]\w+[-/.月]\d", cell) for cell in clocks[0][:5]):
        return [f"{date} {clock}" for date, clock in zip(dates[0], clocks[0], strict=True)]
    return clocks[0]


def _seconds(table: Table, unit: str) -> Array:
    if (at := _time_column(table)) is None:
        return stamp_seconds(_stamps(table), unit)
    return np.clip(table.numbers[:, at], -1e90, 1e90) * float(_SECONDS[unit])


def _names_temperature(header: str) -> bool:
    return bool(_IS_TEMPERATURE.search(header) or _unit(header, _TEMPERATURE_WORDS))


def _unit(header: str, words: Mapping[str, str]) -> str | None:
    """The unit that a header names last. A lone letter counts only where a unit would stand."""
    header = re.sub(
        r"(?i)\b(type|probe|sensor|channel|ch|sample)[ _-][a-z]\b|\bk[ -]type", "", header
    )
    found = [
        (match.end(), len(match[0]), unit)
        for unit, pattern in words.items()
        for match in re.finditer(rf"(?<![a-z'’])(?:{pattern})(?![a-z0-9])", header, re.IGNORECASE)
    ]
    return max(found)[2] if found else None


def _allowed(key: object, options: Mapping[Any, T]) -> T:
    if isinstance(key, str | int) and key in options:
        return options[key]
    raise InputError(
        N_("“{value}” is none of {options}.", value=excerpt(key), options=list(options))
    )
