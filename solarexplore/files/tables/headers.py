"""The names of a table's columns."""

import re
from collections.abc import Mapping, Sequence
from itertools import accumulate

from solarexplore.files.tables.cells import is_value
from solarexplore.files.tables.rows import SEPARATORS, split

_REMARK = re.compile(r"^(?:#+|//|!|% )\s*")
_UNIT_ALONE = re.compile(r"[(\[].*[)\]]|\S{0,5}|\S*[/^]\S*|(?i:deg\w* ?[cfk])")
#: What a logger writes beneath the units, on how it sampled.
_PROCESSING = {"", "Smp", "Avg", "Max", "Min", "Tot", "Std", "TMx", "TMn", "WVc"}
_UNIT_COLUMN = re.compile(r"units?|einheit|单位", re.IGNORECASE)
_VALUE_COLUMN = re.compile(r"value|reading|wert|值", re.IGNORECASE)
_DETACHED_UNIT = re.compile(r"[(\[/%].*[)\]]|%|/.*|in")


def find_headers(above: Sequence[Sequence[str]], width: int, separator: str) -> list[str]:
    """A header for each column, from the rows above the numbers. A row of units joins its names.

    >>> find_headers([["Test 7"], ["Time", "Depth"], ["s", "m"]], 2, ",")
    ['Time s', 'Depth m']
    """
    upper, lower = _last_rows(above, width, separator)
    if not lower:
        return [""] * width
    are_names = sum(map(bool, upper)) >= max(2, sum(map(bool, lower))) and not any(
        is_value(cell) or cell.endswith(":") for cell in upper
    )
    if are_names and all(_UNIT_ALONE.fullmatch(cell) for cell in lower):
        return [
            name if name.lower() == unit.lower() else f"{name} {unit}".strip()
            for name, unit in zip(upper, lower, strict=True)
        ]
    return lower


def find_groups(
    above: Sequence[Sequence[str]], headers: Sequence[str], separator: str
) -> dict[int, str]:
    """The names over repeated headers, if they tell those apart. Each reaches up to the next.

    >>> find_groups([["A", "", "B"], ["x", "y", "x", "y"]], ["x", "y", "x", "y"], ",")
    {0: 'A', 1: 'A', 2: 'B', 3: 'B'}
    """
    upper, lower = _last_rows(above, len(headers), separator)
    named = [at for at, header in enumerate(lower) if header]
    if not upper or len({headers[at] for at in named}) == len(named):
        return {}
    owners = list(accumulate((at if name else 0 for at, name in enumerate(upper)), max))
    if len({(owners[at], headers[at]) for at in named}) < len(named):
        return {}
    return {at: name for at in named if (name := upper[owners[at]]) and headers[at] == lower[at]}


def units_beside(headers: Sequence[str], words: Mapping[int, Sequence[str]]) -> dict[int, str]:
    """The units that have columns of their own, by the position of their numbers.

    >>> units_beside(["Time", "Unit", "Value"], {1: ["C", "C"]})
    {2: 'C'}
    """
    found = {}
    for at, cells in words.items():
        if _UNIT_COLUMN.fullmatch(headers[at]) and len(set(cells)) == 1:
            # A unit follows its number, unless only the next column is headed as one.
            before, after = (headers[max(at - 1, 0)], "".join(headers[at + 1 : at + 2]))
            leads = _VALUE_COLUMN.search(after) and not _VALUE_COLUMN.search(before)
            found[at + 1 if leads else at - 1] = cells[0][:40]
    return found


def _last_rows(
    above: Sequence[Sequence[str]], width: int, separator: str
) -> tuple[list[str], list[str]]:
    """The two rows that may be headers. One that is only a title is empty."""
    rows = [row for row in above[-5:] if re.search(r"[^-=_*#+|: ]", "".join(row))]
    has_names = len(rows) > 2 and len(rows[-3]) >= len(rows[-1])
    if has_names and not rows[-1][0] and set(rows[-1]) <= _PROCESSING:
        rows.pop()
    upper, lower = (_fitted(row, width, separator) if row else [] for row in [(), (), *rows][-2:])
    return upper, lower


def _fitted(row: Sequence[str], width: int, separator: str) -> list[str]:
    """A row as `width` headers, or none if it is only a title."""
    line = _REMARK.sub("", (separator or "\t").join(row))
    if separator.strip(" ") or not separator:
        cells = [_REMARK.sub("", row[0]), *row[1:]]
        if len(cells) > 1:
            return [cell[:120] for cell in (cells + [""] * width)[:width]]
    for mark in SEPARATORS:
        cells = list(split(line, mark))
        if mark == " " and len(cells) != width:
            cells = _with_units(cells[: 4 * width])
        if len(cells) == width:
            return [cell[:120] for cell in cells]
    return []


def _with_units(words: Sequence[str]) -> list[str]:
    """Join "Depth" and "(m)", which blanks have parted."""
    cells: list[str] = []
    for word in words:
        if cells and (_DETACHED_UNIT.fullmatch(word) or cells[-1].endswith((" in", " /"))):
            cells[-1] += " " + word
        else:
            cells.append(word)
    return cells
