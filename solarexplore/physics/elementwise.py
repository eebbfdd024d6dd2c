"""NumPy's functions, but with a short cut for plain numbers, on which NumPy is ten times slower."""

import math
from typing import Any

import numpy as np


def exp(x: Any) -> Any:
    return np.exp(x) if isinstance(x, np.ndarray) else math.exp(x)


def log(x: Any) -> Any:
    return np.log(x) if isinstance(x, np.ndarray) else math.log(x)


def maximum(a: Any, b: Any) -> Any:
    return np.maximum(a, b) if isinstance(a, np.ndarray) or isinstance(b, np.ndarray) else max(a, b)


def clip(x: Any, low: Any, high: Any) -> Any:
    """`x` has the shape of the answer."""
    if isinstance(x, np.ndarray):
        return np.minimum(np.maximum(x, low), high)
    return min(max(x, low), high)


def where(condition: Any, yes: Any, no: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def anywhere(condition: Any) -> bool:
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)
