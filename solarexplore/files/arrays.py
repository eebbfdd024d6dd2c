"""Lists of numbers from a caller or a saved file."""

from typing import Any

import numpy as np

from solarexplore.physics.constants import Array


def as_numbers(values: Any, largest: float = np.inf) -> Array | None:
    """A new array of floats, or `None` unless `values` are a flat list of numbers below `largest`.

    >>> as_numbers([1, -0.0]), as_numbers(["1"]), as_numbers([[1], [1, 2]])
    (array([1., 0.]), None, None)
    """
    try:
        array = np.asarray(values)
    except (ValueError, TypeError):
        return None
    if array.ndim != 1 or array.dtype.kind not in "fiu" or not (np.abs(array) < largest).all():
        return None
    return np.asarray(array.astype(float) + 0.0)
