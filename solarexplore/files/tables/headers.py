"""The names of a table's columns."""

import re
from collections.abc import Sequence

from solarexplore.files.tables.cells import is_value
from solarexplore.files.tables.rows import SEPARATORS, split

_REMARK = re.compile(r"^(?:#+|//|!|% )\s*")
_UNIT_ALONE = re.compile(r"[(\[].*[)\]]|\S{0,5}|\S*[/^]\S*")
_DETACHED_UNIT = re.compile(r"[(\[/%].*[)\]]|%|/.*|in")


def find_headers(above: Sequence[Sequence[str]], width: int, separator: str) -> list[str]:
    """A header for each column, from the rows above the numbers. A row of units joins its names.

    >>> find_headers([["Test 7"], ["Time", "Depth"], ["s", "m"]], 2, ",")
    ['Time s', 'Depth m']
    """
    rows = [row for row in above[-4:] if re.search(r"[^-=_*#+|: ]", "".join(row))]
    fitted = [_fitted(row, width, separator) for row in rows[-2:]]
    if not fitted or not fitted[-1]:
        return [""] * width
    upper, lower = fitted[0] if len(fitted) == 2 else [], fitted[-1]
    are_names = sum(map(bool, upper)) >= max(2, sum(map(bool, lower))) and not any(
        is_value(cell) or cell.endswith(":") for cell in upper
    )
    if are_names and all(_UNIT_ALONE.fullmatch(cell) for cell in lower):
        return [f"{name} {unit}".strip() for name, unit in zip(upper, lower, strict=True)]
    return lower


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
