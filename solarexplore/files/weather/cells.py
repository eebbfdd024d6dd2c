"""Text as rows of cells, and cells as numbers, however a spreadsheet has saved them."""

import csv
import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from solarexplore.files.tables.cells import LOOKALIKES
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_

Row = list[str]

#: A leap year of minutes, with room for a header.
MOST_LINES = 530_000
_LONGEST_LINE = 20_000
_SAMPLE = 400
_BLANKS = {"", "-", "--", "?", ".", "na", "n/a", "null", "none", "missing", "m"}
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?:([.,' ])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")


def filled(row: Row) -> Row:
    """A row without the empty cells that spreadsheets pad it with."""
    end = len(row)
    while end and not row[end - 1].strip():
        end -= 1
    return row[:end]


class Sheet:
    """A delimited text. Its first rows settle the delimiter and the decimal mark."""

    def __init__(self, text: str) -> None:
        if text.count("\n") > MOST_LINES:
            raise InputError(
                N_("It has over {limit} lines: too many for one year.", limit=MOST_LINES)
            )
        self._text = text
        lines = [line for _, line in islice(self.lines(), _SAMPLE)]
        # Decimal commas can outnumber the semicolons between them, so commas come last.
        self._delimiter = next(
            (mark for mark in "\t;|" if 2 * sum(mark in line for line in lines) > len(lines)), ","
        )
        #: The first rows, with their line numbers.
        self.head = list(islice(self.rows(), _SAMPLE))
        marks = Counter(
            decimal[1]
            for _, row in self.head[-100:]
            for cell in row
            if (decimal := re.fullmatch(r"-?\d+([.,])\d+", cell.strip()))
            and not _GROUPED.fullmatch(cell.strip())
        )
        self._decimal = "," if marks[","] > marks["."] else "."

    def lines(self) -> Iterator[tuple[int, str]]:
        for number, match in enumerate(re.finditer(r"(?m)^.*$", self._text), 1):
            if match.end() - match.start() > _LONGEST_LINE:
                raise InputError(N_("Line {line} is too long for a weather file.", line=number))
            if match[0].strip():
                yield number, match[0]

    def rows(self) -> Iterator[tuple[int, Row]]:
        for number, line in self.lines():
            row = self._cells(line)
            if len(row) == 1 and line.startswith('"'):  # The whole line was kept in one cell.
                row = self._cells(row[0])
            if any(map(str.strip, row)):
                yield number, row

    def _cells(self, line: str) -> Row:
        if '"' not in line:
            return line.split(self._delimiter)
        return next(csv.reader([line], delimiter=self._delimiter, skipinitialspace=True))

    def numbers(self, cells: Row, line: int) -> list[float]:
        """Their numbers, with NaN for a blank."""
        with suppress(ValueError):
            if self._decimal == ".":
                return list(map(float, cells))
            if not any("." in cell for cell in cells):
                return [float(cell.replace(",", ".")) for cell in cells]
        return [self._number(cell, line) for cell in cells]

    def _number(self, cell: str, line: int) -> float:
        text = cell.translate(LOOKALIKES).strip().removeprefix("'").removesuffix("%")
        if text.lower() in _BLANKS or text.startswith("#"):  # As in #N/A and #DIV/0!
            return math.nan
        if (grouped := _GROUPED.fullmatch(text)) and grouped[1] != self._decimal:
            text = text.replace(grouped[1], "")
        try:
            return float(text.replace(self._decimal, "."))
        except ValueError:
            raise InputError(
                N_("Line {line} has “{text}” in place of a number.", line=line, text=excerpt(cell))
            ) from None
