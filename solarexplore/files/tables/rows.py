"""Text as rows of cells, whatever separates them."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress, count, pairwise

from solarexplore.files.tables.cells import LOOKALIKES, is_value
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Amount

MOST_ROWS = 500_000
MOST_CELLS = 5_000_000
#: Room for titles, headers and footers.
SPARE_ROWS = 5000

#: In order of preference. "  " is two or more blanks, and " " any number of them.
SEPARATORS = ("\t", ";", "|", "  ", " ", ",")
_NUMERIC = re.compile(r'[\s"+-]{0,30}\d').match
_LONG = 10**6  # characters
_WIDE_GAP = re.compile(r"\s{2,}|\t")


@dataclass(frozen=True)
class Sheet:
    """The rows that are not blank, and the number of each in the file, counted from 1."""

    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    title: str = ""
    separator: str = ""


def check_size(name: str, rows: int, cells: int = 0, spare: int = SPARE_ROWS) -> None:
    if rows > MOST_ROWS + spare:
        raise InputError(
            N_(
                "“{name}” has more rows than the limit of {most} points.",
                name=excerpt(name),
                most=Amount(MOST_ROWS),
            )
        )
    if cells > MOST_CELLS:
        raise InputError(
            N_(
                "“{name}” has more cells than the limit of {most}. Keep only the columns you need.",
                name=excerpt(name),
                most=Amount(MOST_CELLS),
            )
        )


def text_sheet(name: str, text: str) -> Sheet:
    """Split by the separator that turns most of the lines into numbers."""
    check_size(name, 0, max(text.count(mark) for mark in "\t;|,") // 2)
    lines, numbers = _filled_lines(name, text)
    if not text.isascii():
        lines = [
            line if line.isascii() or len(line) > _LONG else line.translate(LOOKALIKES)
            for line in lines
        ]
    sample = [line[:2000] for line in lines[:: len(lines) // 200 + 1]]
    fits = {mark: sum(_fit(split(line, mark)) for line in sample) for mark in SEPARATORS}
    # Colons come last, since clock times have them too.
    separator = max(fits, key=fits.__getitem__) if any(fits.values()) else ":"
    rows, kept, cells = [], [], 0
    for line, number in zip(lines, numbers, strict=True):
        if row := split(line, separator):
            rows.append(row)
            kept.append(number)
            if (cells := cells + len(row)) > MOST_CELLS:
                check_size(name, 0, cells)
    return Sheet(rows, kept, separator=separator)


def _filled_lines(name: str, text: str) -> tuple[list[str], list[int]]:
    """The lines that are not blank, and their numbers. Too many are refused before any parsing."""
    lines: list[str] = []
    numbers: list[int] = []
    start, first = 0, 1
    while start < len(text):  # In pieces, since a list of all the blank lines could fill memory.
        end = text.find("\n", start + _LONG) + 1 or len(text)
        piece = text[start:end]
        if not piece.isspace():
            every = piece.split("\n")
            filled = list(map(str.strip, every))
            lines += compress(every, filled)
            numbers += compress(count(first), filled)
            check_size(name, len(lines))
        start, first = end, first + piece.count("\n")
    if len(lines) > MOST_ROWS:
        breaks = [-1, *(at for at, line in enumerate(lines) if not _NUMERIC(line)), len(lines)]
        check_size(name, max(b - a - 1 for a, b in pairwise(breaks)), spare=0)
    return lines, numbers


def split(line: str, separator: str) -> tuple[str, ...]:
    """A line's cells, without quotes, blanks around them, or empty ones at the end.

    >>> split('"a, b", 1.5 ,,', ",")
    ('a, b', '1.5')
    """
    if separator == "  ":
        cells = [cell.strip('"') for cell in _WIDE_GAP.split(line.strip(), MOST_CELLS)]
    elif '"' in line or "'" in line:
        cells = _unquoted(line, separator)
    else:
        cells = line.split(None if separator == " " else separator, MOST_CELLS)
    cells = list(map(str.strip, cells))
    while cells and not cells[-1]:
        cells.pop()
    return tuple(cells)


def _unquoted(line: str, separator: str) -> list[str]:
    line = line.strip().replace("\t", " ") if separator == " " else line
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return [line]
    if len(cells) == 1 and separator != " ":  # A spreadsheet may quote whole lines.
        cells = cells[0].split(separator, MOST_CELLS)
    return [cell.strip().removeprefix("=").strip("'\"") for cell in cells]


def _fit(row: Sequence[str]) -> float:
    """The share of a row's letters and digits that are in values, if at least two cells are."""
    values = [cell for cell in row if is_value(cell)]
    if len(values) < 2:
        return 0
    return sum(map(str.isalnum, "".join(values))) / sum(map(str.isalnum, "".join(row)))
