"""Where a table keeps its times: in clock times, in one column of numbers, or in several."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from solarexplore.files.measurement import labels
from solarexplore.files.measurement.stamps import clock_form, clock_name, stamp_seconds, unwrapped
from solarexplore.files.tables import Table
from solarexplore.files.tables.cells import DATE
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message

NUMBER_FORMS = {
    "s": N_("seconds"),
    "min": N_("minutes"),
    "h": N_("hours"),
    "ms": N_("milliseconds"),
    "d": N_("days"),
}
CLOCK_FORMS = {"h:min": N_("hours:minutes"), "min:s": N_("minutes:seconds")}

_SECONDS = {"d": 86400.0, "h": 3600.0, "min": 60.0, "s": 1.0, "ms": 1e-3}
#: A spreadsheet's day numbers, from 1954 to 2119.
_SERIAL_DAYS = 20_000, 80_000
_is_dated = re.compile(DATE).match


@dataclass(frozen=True)
class Times:
    """A table's times, before their unit is settled."""

    columns: Sequence[int]
    #: The units that they could be in, and the one that the table gives.
    forms: Mapping[str, Message]
    unit: str | None
    #: Each row's seconds from an arbitrary zero, given the unit.
    seconds: Callable[[str], Array]
    #: Units that may be asked for to no effect, since the times are complete in themselves.
    ignored: Sequence[str] = ()


def find_times(table: Table) -> Times:
    numbers = [at for at in numeric(table) if not labels.names_temperature(table.headers[at])]
    units = {
        at: unit for at in numbers if (unit := labels.unit_in(table.headers[at], labels.TIME_WORDS))
    }
    if clocks := [at for at, cells in table.stamps.items() if ":" in "".join(cells[:5])]:
        return _clock(table, clocks, units)
    if parts := _parts(table, units):
        return _summed(table, parts)
    at = _number_column(table, numbers, units)
    values, unit = table.numbers[:, at].clip(-1e90, 1e90), units.get(at)
    is_serial = _SERIAL_DAYS[0] < np.nanmin(values) and np.nanmax(values) < _SERIAL_DAYS[1]
    if unit is None and is_serial and labels.says_date(table.headers[at]):
        unit = "d"
    return Times([at], NUMBER_FORMS, unit, lambda unit: values * _SECONDS[unit])


def numeric(table: Table) -> list[int]:
    """The columns that hold numbers, other than counts of the rows."""
    filled = np.isfinite(table.numbers).sum(axis=0)
    return [
        at
        for at, header in enumerate(table.headers)
        if filled[at] and at not in table.stamps and not labels.is_counter(header)
    ]


def needs_columns() -> InputError:
    return InputError(N_("The table needs a column of times and one of temperatures."))


def _clock(table: Table, clocks: Sequence[int], units: Mapping[int, str]) -> Times:
    """Clock times, with any column of dates before them and of milliseconds after."""
    used, stamps = [clocks[0]], table.stamps[clocks[0]]
    dates = [at for at in table.stamps if at not in clocks]
    if dates and not any(map(_is_dated, stamps[:5])):
        used.insert(0, dates[0])
        stamps = list(map(" ".join, zip(table.stamps[dates[0]], stamps, strict=True)))
    extra: Array | float = 0.0
    if units.get(after := clocks[0] + 1) == "ms" and _is_part(table.numbers[:, after], 1000):
        used.append(after)
        extra = table.numbers[:, after] / 1000

    def seconds(unit: str) -> Array:
        return stamp_seconds(stamps, unit) + extra

    if name := clock_name(stamps):
        return Times(used, {"h:min": name}, "h:min", seconds, ["min:s"])
    header = " ".join(table.headers[at] for at in table.stamps)
    unit = clock_form(stamps) or labels.unit_in(header, labels.CLOCK_WORDS)
    return Times(used, CLOCK_FORMS, unit, seconds)


def _parts(table: Table, units: Mapping[int, str]) -> dict[str, int]:
    """Columns such as Hour, Minute and Second, as opposed to one time in several units."""
    first = {
        unit: at
        for at, unit in reversed(list(units.items()))
        if labels.says_time(header := table.headers[at]) or len(header.split()) == 1
    }
    parts: dict[str, int] = {}
    for large, small in pairwise(_SECONDS):
        if large in first and small in first:
            wholes, rest = table.numbers[:, first[large]], table.numbers[:, first[small]]
            # While the smaller part only rises, the larger cannot fall.
            unrelated = (np.diff(rest) > 0).all() and (np.diff(wholes) < 0).any()
            fits = _is_part(rest, _SECONDS[large] / _SECONDS[small])
            if fits and not unrelated and not (wholes % 1 > 0).any():
                parts |= {large: first[large], small: first[small]}
    return parts


def _is_part(values: Array, whole: float) -> bool:
    return not ((values < 0) | (values > whole)).any()


def _summed(table: Table, parts: Mapping[str, int]) -> Times:
    values = {unit: table.numbers[:, at].clip(-1e90, 1e90) for unit, at in parts.items()}
    if "d" in values:  # The day's number falls back at the end of a month.
        known = np.isfinite(days := values["d"])
        steps = np.diff(days[known], prepend=days[known][0])
        days[known] = np.cumsum(np.where(steps < -26, 1, steps))
    total = np.sum([numbers * _SECONDS[unit] for unit, numbers in values.items()], axis=0)
    largest = next(iter(parts))
    if dial := {"h": 86400, "min": 3600}.get(largest):
        total = unwrapped(total, dial) if not (total >= dial).any() else total
    forms = {largest: N_("clock times")}
    return Times(list(parts.values()), forms, largest, lambda _: total, list(NUMBER_FORMS))


def _number_column(table: Table, numbers: Sequence[int], units: Mapping[int, str]) -> int:
    named = [at for at in numbers if at in units or labels.says_time(table.headers[at])]
    named.sort(key=lambda at: units.get(at) == "d")
    if named := named or [at for at in numbers if labels.says_date(table.headers[at])]:
        return named[0]
    for at, cells in table.words.items():
        if labels.says_time(table.headers[at]):
            raise InputError(
                N_(
                    "The times in “{column}”, such as “{text}”, cannot be read. "
                    "Write them like 2026-06-21 12:40:00.",
                    column=excerpt(table.headers[at]),
                    text=excerpt(next(filter(None, cells))),
                )
            )
    if not numbers:
        raise needs_columns()
    if len(numbers) > 2 and (np.diff(table.numbers[:, numbers[0]].clip(-1e99, 1e99)) == 1).all():
        raise InputError(
            N_(
                "The first column may be times or row numbers. "
                "Give the times a header, such as “Time (s)”."
            )
        )
    return numbers[0]
