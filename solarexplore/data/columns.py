"""Reading the bundled tables of numbers."""

from pathlib import Path

import numpy as np

from solarexplore.physics.constants import Array


def read_columns(path: Path) -> dict[str, Array]:
    """A CSV file's columns by their headings. They are read-only, because caches share them."""
    headings, *rows = path.read_text(encoding="utf-8").splitlines()
    columns = np.loadtxt(rows, delimiter=",").T.copy()
    columns.setflags(write=False)
    return dict(zip(headings.split(","), columns, strict=True))
