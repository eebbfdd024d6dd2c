"""Many heat balances solved at once."""

from collections.abc import Callable

import numpy as np

from solarexplore.physics.constants import Array

#: Colder than any sky that a model allows, and warmer than the pole of Buck's formula.
COLDEST = 40.0  # K
#: The step over which a slope is taken.
NUDGE = 1e-6  # K


def settle(gain: Callable[[Array], Array], start: Array, hottest: float) -> Array:
    """The temperatures at which a heat gain falls through zero, between `COLDEST` and `hottest`.

    Newton's method, which bisects where a step would leave the bracket or makes slow progress.
    `start` has the shape of the answer.

    >>> print(settle(lambda t: 9e4 - t**2, np.array(280.0), 1000).round(9))
    300.0
    """
    now = np.clip(start, COLDEST, hottest)
    low, high = np.full_like(now, COLDEST), np.full_like(now, hottest)
    done = np.zeros(now.shape, bool)
    for count in range(150):
        value, before = gain(np.array([now, now - NUDGE]))
        low, high = np.where(value > 0, now, low), np.where(value < 0, now, high)
        step = value * NUDGE / np.maximum(before - value, 1e-100)
        close = (np.abs(step) < 1e-10) | ((np.abs(step) < 1e-5) & (np.abs(value) < 1e-3))
        trusted = (low < now + step) & (now + step < high) & (count < 20 or count % 2 == 0)
        # The root is usually near, so the first moves towards the middle are short.
        reach = 10.0 * 2**count
        halving = np.minimum(np.maximum((low + high) / 2 - now, -reach), reach)
        now = np.where(done, now, now + np.where(trusted | close, step, halving))
        done |= close | (high - low < 1e-12)
        if done.all():
            break
    return now
