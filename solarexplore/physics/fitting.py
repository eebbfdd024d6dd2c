"""Least squares with confidence intervals."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from solarexplore.physics.constants import Array

CONFIDENCE = 0.95


class Estimate(NamedTuple):
    values: Array
    #: Half the width of each value's confidence interval; infinite where the data say nothing.
    margins: Array
    residuals: Array


def estimate(
    residuals: Callable[[Array], Array],
    starts: Sequence[Sequence[float]],
    bounds: tuple[Sequence[float], Sequence[float]],
) -> Estimate:
    """Minimise the squared residuals from each start, and keep the best.

    The intervals are the usual linear ones, t · s · √diag (JᵀJ)⁻¹, for independent errors of
    one size.
    """
    from scipy.optimize import least_squares
    from scipy.special import stdtrit

    fits = (
        least_squares(residuals, x, "3-point", bounds, x_scale="jac", max_nfev=60) for x in starts
    )
    best = min(fits, key=lambda fit: fit.cost)
    freedom = len(best.fun) - len(best.x)
    scatter = np.sqrt(2 * best.cost / freedom)
    sizes = np.linalg.norm(best.jac, axis=0)
    _, strengths, directions = np.linalg.svd(best.jac / np.where(sizes, sizes, 1), False)
    # Directions weaker than the error of the differenced Jacobian carry no information.
    known = strengths > 1e-7
    errors = np.linalg.norm(directions[known] / strengths[known, None], axis=0)
    margins = stdtrit(freedom, (1 + CONFIDENCE) / 2) * scatter * errors / np.where(sizes, sizes, 1)
    unknown = (np.abs(directions[~known]) > 1e-3).any(axis=0)
    return Estimate(best.x, np.where(unknown, np.inf, margins), best.fun)


def has_pattern(residuals: Array) -> bool:
    """Whether neighbouring residuals are more alike than chance allows (lag-one correlation).

    >>> has_pattern(np.sin(np.arange(50) / 8)), has_pattern(np.array([1.0, -1.0] * 25))
    (True, False)
    """
    threshold = max(0.3, 3 / np.sqrt(len(residuals)))
    return bool(residuals[1:] @ residuals[:-1] > threshold * (residuals @ residuals))
