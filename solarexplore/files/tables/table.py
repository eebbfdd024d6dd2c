"""A block of numbers, and the names of its columns and sheets."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from solarexplore.files.tables.doubts import warning
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message

_MOST_LISTED = 8


@dataclass(frozen=True)
class Table:
    """`numbers[row, column]`, with NaN for a cell that holds none."""

    name: str
    #: One for each column; empty where there is none. A unit written in the cells is added.
    headers: tuple[str, ...]
    numbers: Array
    #: Each row's line in the file, counted from 1.
    lines: Sequence[int]
    #: The text of the columns that hold clock times or dates, by position.
    stamps: dict[int, list[str]]
    #: The last lines above the numbers, headers included.
    preamble: tuple[str, ...] = ()
    #: What was chosen or left out.
    notes: tuple[Message, ...] = ()
    #: The names, such as samples', that stand over repeated headers, by position.
    groups: Mapping[int, str] = field(default_factory=dict)
    #: The text of the columns that hold mostly words, by position.
    words: Mapping[int, Sequence[str]] = field(default_factory=dict)
    #: The title of its sheet, in a workbook.
    sheet: str = ""
    #: Where several sheets hold numbers, the table of each, by title.
    sheets: Mapping[str, Table] = field(default_factory=dict, repr=False)

    def full_header(self, at: int) -> str:
        return f"{self.groups.get(at, '')} {self.headers[at]}".strip()

    def column_name(self, at: int) -> str:
        """A name that no other column has."""
        if not (header := self.full_header(at)):
            return N_("Column {number}", number=at + 1)
        if self._header_counts[header] > 1:
            return N_("{header} (column {number})", header=header, number=at + 1)
        return header

    def columns_called(self, text: str, among: Iterable[int]) -> list[int]:
        """Those whose name is `text`; failing that, has it as whole words, or at all."""
        names, wanted = {at: self.column_name(at).lower() for at in among}, text.strip().lower()
        as_words = re.compile(rf"(?<!\w){re.escape(wanted)}(?!\w)").search
        return (
            [at for at, name in names.items() if self.headers[at] == text or name == wanted]
            or [at for at in names if wanted in (self.headers[at].lower(), self._group(at))]
            or [at for at, name in names.items() if as_words(name)]
            or [at for at, name in names.items() if wanted in name]
        )

    def on_sheet(self, sheet: object) -> Table:
        """The table of the sheet with a title. For `None`, this one, warning of any others."""
        if sheet is None:
            if not (others := [title for title in self.sheets if title != self.sheet]):
                return self
            doubt = N_("These sheets were not read: {others}.", others=listed(others))
            return replace(self, notes=(*self.notes, warning(doubt)))
        tables = self.sheets or ({self.sheet: self} if self.sheet else {})
        for title, table in tables.items():
            if isinstance(sheet, str) and title.strip().lower() == sheet.strip().lower():
                return table
        raise InputError(
            N_(
                "“{sheet}” is not a sheet with numbers. The file has these: {options}.",
                sheet=excerpt(sheet),
                options=listed(tables) or N_("none"),
            )
        )

    @cached_property
    def _header_counts(self) -> Counter[str]:
        return Counter(map(self.full_header, range(len(self.headers))))

    def _group(self, at: int) -> str | None:
        return self.groups[at].lower() if at in self.groups else None


def listed(names: Iterable[str]) -> list[object]:
    """The first few names, quoted, for a note."""
    names = list(names)
    quoted = [
        N_("“{name}”", name=name if isinstance(name, Message) else excerpt(name))
        for name in names[:_MOST_LISTED]
    ]
    return [*quoted, *["…"] * (len(names) > _MOST_LISTED)]
