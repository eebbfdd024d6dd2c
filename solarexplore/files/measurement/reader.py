"""Finding the times and the temperatures in a table. Units are never guessed from the numbers."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from solarexplore.files.content import read_file
from solarexplore.files.measurement import labels
from solarexplore.files.measurement.faults import fault_readings
from solarexplore.files.measurement.measurement import COLDEST, FEWEST, HOTTEST, Measurement
from solarexplore.files.measurement.sensors import alternates, sensor_names
from solarexplore.files.measurement.times import CLOCK_FORMS as CLOCK_FORMS
from solarexplore.files.measurement.times import NUMBER_FORMS as NUMBER_FORMS
from solarexplore.files.measurement.times import find_times, needs_columns, numeric
from solarexplore.files.tables import Table, read_table
from solarexplore.files.tables.doubts import warning
from solarexplore.files.tables.table import listed
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message
from solarexplore.words.units import TEMPERATURE, Unit

T = TypeVar("T")

TEMPERATURE_UNITS = {
    "C": TEMPERATURE.unit("celsius"),
    "F": TEMPERATURE.unit("us"),
    "K": TEMPERATURE.unit("kelvin"),
}
#: Kelvins below this are more likely degrees from a type K thermocouple.
_CRYOGENIC = 120
_MOST_NAMED = 5


@dataclass(frozen=True)
class Reading:
    """How to read a table. `None` stands for what the table does not say."""

    time_unit: str | None = None
    temperature_unit: str | None = None
    column: int | None = None
    sensor: str | None = None
    sheet: str | None = None


def read_measurement(
    path: str | os.PathLike[str],
    *,
    time_unit: str | None = None,
    temperature_unit: str | None = None,
    column: int | str | None = None,
    sensor: str | None = None,
    sheet: str | None = None,
) -> Measurement:
    """Read times and temperatures from text, CSV or a workbook.

    `time_unit` is "s", "min", "h", "ms" or "d", or for clock times "h:min" or "min:s".
    `temperature_unit` is "C", "F" or "K". `column` is the temperatures' header, a part of it, or
    their position counted from 0. `sensor` names one of several that share that column, and `sheet`
    one in a workbook. What neither these nor the file settle raises `InputError`.
    """
    table = read_table(*read_file(path))
    if isinstance(column, str):
        options = columns(chosen := table.on_sheet(sheet))
        found = chosen.columns_called(column, options)
        by_name = {name: at for at, name in options.items()}
        column = found[0] if len(found) == 1 else _allowed(column, by_name)
    given = Reading(time_unit, temperature_unit, column, sensor, sheet)
    return interpret(table, settled(table, given))


@np.errstate(all="ignore")
def time_forms(table: Table) -> Mapping[str, Message]:
    return find_times(table).forms


@np.errstate(all="ignore")
def columns(table: Table) -> dict[int, str]:
    """The columns that could hold the temperatures, with their names."""
    times = find_times(table).columns
    return {at: table.column_name(at) for at in numeric(table) if at not in times}


@np.errstate(all="ignore")
def sensors(table: Table) -> dict[str, str]:
    """The sensors that share the table's rows, with their names for a menu."""
    return {name: excerpt(name) for name in dict.fromkeys(sensor_names(table)) if name}


@np.errstate(all="ignore")
def settled(table: Table, given: Reading) -> Reading:
    """Fill in what the headers say."""
    table = table.on_sheet(given.sheet)
    options = columns(table)
    if given.column is None:
        given = replace(given, column=_likeliest(table, list(options)))
    if given.temperature_unit is None and given.column in options:
        unit = labels.temperature_unit(table.headers[given.column])
        given = replace(given, temperature_unit=unit)
    if given.time_unit is None:
        given = replace(given, time_unit=find_times(table).unit)
    return given


@np.errstate(all="ignore")
def interpret(table: Table, reading: Reading) -> Measurement:
    table = table.on_sheet(reading.sheet)
    clock = find_times(table)
    if not (options := columns(table)):
        raise needs_columns()
    if reading.column is None:
        question = N_("Which column holds the object's temperature?")
        raise InputError(question, f"Pass column=, one of {list(options.values())}.")
    rows = _rows(table, reading.sensor)
    if reading.time_unit is None:
        question = N_("What are the times in? The table does not say.")
        raise InputError(question, f"Pass time_unit=, one of {list(clock.forms)}.")
    label = _allowed(reading.column, options)
    if reading.temperature_unit is None:
        question = N_("Are the temperatures in °C, °F or K? The table does not say.")
        raise InputError(question, f"Pass temperature_unit=, one of {list(TEMPERATURE_UNITS)}.")
    time_unit = (
        clock.unit if clock.unit and reading.time_unit in clock.ignored else reading.time_unit
    )
    form = _allowed(time_unit, clock.forms)
    unit = _allowed(reading.temperature_unit, TEMPERATURE_UNITS)
    notes = [
        *table.notes,
        N_(
            "“{column}” was read in {unit}, against {times} since the first reading.",
            column=label,
            unit=unit.symbol,
            times=form,
        ),
        N_("The times are from {columns}.", columns=listed(map(table.column_name, clock.columns))),
    ]
    if reading.sensor is not None:
        notes.append(N_("Only the rows of “{sensor}” were read.", sensor=excerpt(reading.sensor)))
    times, temperatures = _cleaned(
        clock.seconds(time_unit)[rows],
        unit.read(table.numbers[rows, reading.column].clip(-1e99, 1e99)),
        np.array(table.lines)[rows],
        unit,
        notes,
    )
    measurement = Measurement(times, temperatures, table.name)
    doubts = map(warning, _doubts(measurement, label, reading.temperature_unit))
    return replace(measurement, notes=(*notes, *doubts))


def _likeliest(table: Table, options: list[int]) -> int | None:
    """The only column that may be the object's temperature."""
    headers = {at: table.headers[at] for at in options}
    if sensor_names(table):
        headers = {at: header for at, header in headers.items() if not labels.is_sensor(header)}
    named = [at for at, header in headers.items() if labels.names_temperature(header)]
    if any(not labels.is_surroundings(headers[at]) for at in named):
        headers = {
            at: h for at, h in headers.items() if at in named or labels.may_be_temperature(h)
        }
    return next(iter(headers)) if len(headers) == 1 else None


def _rows(table: Table, sensor: str | None) -> np.ndarray:
    """Which rows are the sensor's."""
    options = sensors(table)
    if sensor is None and options:
        question = N_("The log holds several sensors. Which one is on the object?")
        raise InputError(question, f"Pass sensor=, one of {list(options)}.")
    if sensor is None:
        return np.ones(len(table.lines), bool)
    _allowed(sensor := str(sensor), options)
    return np.array([name == sensor for name in sensor_names(table)])


def _cleaned(
    times: Array, temperatures: Array, lines: np.ndarray, unit: Unit, notes: list[Message]
) -> tuple[Array, Array]:
    """In rising time, without gaps and faults."""
    whole = np.flatnonzero(np.isfinite(times + temperatures))
    if missing := len(times) - len(whole):
        notes.append(
            N_("Rows without a time or a temperature were left out: {count}.", count=missing)
        )
    if len(whole) and (np.diff(times[whole]) <= 0).all():
        whole = whole[::-1]
    times, temperatures, lines = times[whole], temperatures[whole], lines[whole]
    if (back := np.flatnonzero(np.diff(times) < 0)).size:
        raise InputError(N_("The time goes backwards at line {line}.", line=lines[back[0] + 1]))
    faults = fault_readings(times, temperatures)
    if faults.any() and (~faults).sum() >= FEWEST:
        found = sorted(zip(lines[faults].tolist(), unit.show(temperatures[faults]), strict=True))
        named = [
            N_("{value} at line {line}", value=f"{value:g}", line=line)
            for line, value in found[:_MOST_NAMED]
        ]
        doubt = N_(
            "Readings that jump away from the curve were left out as sensor faults: {count} "
            "({readings}).",
            count=len(found),
            readings=[*named, *["…"] * (len(found) > _MOST_NAMED)],
        )
        notes.append(warning(doubt))
        times, temperatures, lines = times[~faults], temperatures[~faults], lines[~faults]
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
    return times, temperatures


def _doubts(measurement: Measurement, header: str, unit: str) -> Iterator[Message]:
    if alternates(measurement.temperatures):
        yield N_("The readings alternate, as if from several sensors. Keep only the object's rows.")
    if labels.says_difference(header):
        yield N_(
            "“{column}” seems to be a difference, but was read as the temperature itself.",
            column=header,
        )
    elif unit == "K" and measurement.temperatures.max() < _CRYOGENIC:
        yield N_("In kelvins these readings are extremely cold. Check their unit.")


def _allowed(key: object, options: Mapping[Any, T]) -> T:
    if isinstance(key, str | int) and key in options:
        return options[key]
    raise InputError(
        N_("“{value}” is none of {options}.", value=excerpt(key), options=list(options))
    )
