"""Excel workbooks, new and old, as rows of text."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from solarexplore.files.tables.cells import LOOKALIKES
from solarexplore.files.tables.rows import Sheet, check_size, text_sheet
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_

_XLSX, _XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LAST_ROW = 2**20

_Cells = Iterable[Iterable[str]]


def is_workbook(content: bytes) -> bool:
    """Whether content that `unpack` has returned is a workbook."""
    return content.startswith((_XLSX, _XLS))


def workbook_sheets(name: str, content: bytes) -> list[Sheet]:
    """The visible sheets. Formulas give the values that were last saved with them."""
    sheets, filled, cells = [], 0, 0
    try:
        with warnings.catch_warnings(action="ignore"):
            for title, source in (_xls if content.startswith(_XLS) else _xlsx)(name, content):
                rows, lines = [], []
                for line, texts in enumerate(islice(source, _LAST_ROW), 1):
                    row = list(texts)
                    cells += len(row)
                    while row and not row[-1]:
                        row.pop()
                    if row:
                        rows.append(tuple(row))
                        lines.append(line)
                    check_size(name, filled := filled + bool(row), cells)
                if rows and all(len(row) == 1 for row in rows):  # Text pasted into one column.
                    pasted = text_sheet(name, "\n".join(row[0] for row in rows))
                    sheets.append(replace(pasted, title=title))
                else:
                    sheets.append(Sheet(rows, lines, title))
    except InputError:
        raise
    except Exception as error:  # The libraries raise errors of every kind on damaged files.
        raise InputError(
            N_(
                "“{name}” is damaged, locked, or not an Excel workbook. Save it as CSV or xlsx.",
                name=excerpt(name),
            )
        ) from error
    return sheets


def _xlsx(name: str, content: bytes) -> Iterator[tuple[str, _Cells]]:
    from openpyxl import load_workbook

    # Parsing is slow, so a first count in the raw XML refuses what is far too long.
    archive, rows, cells = zipfile.ZipFile(io.BytesIO(content)), 0, 0
    for entry in archive.infolist():
        with archive.open(entry) as stream:
            while chunk := stream.read(2**22):
                rows, cells = rows + chunk.count(b"</c></row>"), cells + chunk.count(b"</c>")
                check_size(name, rows, cells)
    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()
            yield sheet.title, (map(_xlsx_text, row) for row in sheet.iter_rows())


def _xlsx_text(cell: Any) -> str:
    return "" if cell.value is None else _text(cell.value, cell.number_format)


def _xls(name: str, content: bytes) -> Iterator[tuple[str, _Cells]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, ragged_rows=True
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return _text(moment.time() if cell.value < 1 else moment)
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return _text(cell.value, style.format_str if style else "")
        return _text(cell.value) if cell.ctype == xlrd.XL_CELL_TEXT else ""

    for sheet in book.sheets():
        if not sheet.visibility:
            yield sheet.name, (map(text, row) for row in sheet.get_rows())


def _text(value: object, style: str | None = "") -> str:
    """A cell as the reader sees it, but with all its digits."""
    if isinstance(value, float | int) and not isinstance(value, bool):
        if style and style.endswith("%") and not style.endswith("\\%"):
            return f"{value * 100:.15g}%"
        # A fourth decimal keeps 1.234 from looking like a grouped thousand.
        text = repr(value).removesuffix(".0")
        return text + "0" if text[-4:-3] == "." else text
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return " ".join(str(value).translate(LOOKALIKES).split())
