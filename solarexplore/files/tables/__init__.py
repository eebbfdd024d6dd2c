"""Any text file or workbook, recognised by its content, as columns of numbers."""

from solarexplore.files.content import decode, unpack
from solarexplore.files.tables.block import find_table
from solarexplore.files.tables.rows import MOST_ROWS, text_sheet
from solarexplore.files.tables.table import Table
from solarexplore.files.tables.workbooks import is_workbook, workbook_sheets

__all__ = ["MOST_ROWS", "Table", "is_workbook", "read_table", "table_in_text"]


def read_table(name: str, content: bytes) -> Table:
    r"""The main block of numbers in a file, which may be zipped.

    >>> table = read_table("log.csv", b"Test 1\n\nTime;T\n10:00;20,5\n10:05;21\nEnd")
    >>> table.headers, table.stamps, table.numbers[:, 1].tolist()
    (('Time', 'T'), {0: ['10:00', '10:05']}, [20.5, 21.0])
    """
    name, content = unpack(name, content)
    if is_workbook(content):
        return find_table(name, workbook_sheets(name, content))
    return table_in_text(name, decode(name, content))


def table_in_text(name: str, text: str) -> Table:
    """The main block of numbers in decoded or pasted text."""
    return find_table(name, [text_sheet(name, text)])
