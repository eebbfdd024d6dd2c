"""Which columns of a table hold wavelengths, and which hold values."""

from collections.abc import Sequence
from numbers import Integral

import numpy as np

from solarexplore.files.spectra import labels
from solarexplore.files.tables import Table
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message

_MOST_COLUMNS = 1000


def value_columns(table: Table) -> dict[int, int]:
    """For each column of values, the column of its wavelengths: the nearest to its left."""
    counts = np.isfinite(table.numbers[:, :_MOST_COLUMNS]).sum(axis=0)
    filled = [int(at) for at in np.flatnonzero(counts > 1)]
    axes = [at for at in filled if labels.is_axis(table.headers[at])]
    if len(filled) > 2 and filled[0] not in axes and _counts_rows(table, filled[0]):
        filled = filled[1:]
    if not axes or axes == filled:
        axes = [at for at in filled if _is_steady(table, at)][:1] if _swapped(table) else filled[:1]
    pairs = {
        at: max((axis for axis in axes if axis < at), default=axes[0])
        for at in filled
        if axes and at not in axes
    }
    if not pairs:
        raise InputError(
            N_(
                "“{name}” needs a column of wavelengths and a column of values.",
                name=excerpt(table.name),
            )
        )
    return pairs


def column_name(table: Table, at: int) -> str:
    name = table.column_name(at)
    return name if isinstance(name, Message) else excerpt(name)


def find_column(table: Table, options: Sequence[int], column: object) -> int:
    """The column with a header or, counted from 0, at a position."""
    if isinstance(column, str):
        if len(found := table.columns_called(column, options)) == 1:
            return found[0]
    elif isinstance(column, Integral) and not isinstance(column, bool) and int(column) in options:
        return int(column)
    raise InputError(
        N_(
            "“{column}” does not name one column of values. The file has these: {options}.",
            column=excerpt(column),
            options=[f"{at} “{excerpt(table.full_header(at))}”" for at in options[:12]],
        ),
        "Give a header, or a position counted from 0.",
    )


def best_column(table: Table, options: Sequence[int], wanted: Sequence[str]) -> int:
    """The first of `best_columns`."""
    return best_columns(table, options, wanted)[0]


def best_columns(table: Table, options: Sequence[int], wanted: Sequence[str]) -> list[int]:
    """Those that name a wanted quantity, or else no other: a sample's, and its total."""

    def rank(at: int) -> tuple[bool, int, bool, int]:
        named, header = labels.quantity_in(table.headers[at]), table.full_header(at)
        return (
            labels.is_side_column(header),
            wanted.index(named) if named in wanted else len(wanted) + bool(named),
            labels.is_reference(header),
            -labels.share_of_light(header),
        )

    ranks = {at: rank(at) for at in options}
    best = min(ranks.values())
    return [at for at in options if ranks[at] == best]


def _counts_rows(table: Table, at: int) -> bool:
    numbers = table.numbers[:, at]
    return numbers[0] in (0, 1) and bool((np.diff(numbers) == 1).all())


def _swapped(table: Table) -> bool:
    """Whether the first column is headed as values, so that the wavelengths come later."""
    return labels.quantity_in(table.headers[0]) is not None and not _is_steady(table, 0)


def _is_steady(table: Table, at: int) -> bool:
    numbers = table.numbers[:, at]
    steps = np.diff(numbers[np.isfinite(numbers)])
    return bool((steps >= 0).all() or (steps <= 0).all())
