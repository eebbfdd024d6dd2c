"""Finding what a logger writes when its sensor fails, such as −127, 85 or 999.9."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from solarexplore.physics.constants import Array

_LEAST_JUMP = 3  # K
#: A jump is this many times the steps around it.
_SUDDEN = 10
_LONGEST_BLIP = 3  # readings
_AROUND = 5  # steps to each side


def fault_readings(times: Array, temperatures: Array) -> np.ndarray:
    """Which readings jump away from the curve, either briefly or to one fixed value.

    >>> fault_readings(np.arange(8.0), np.array([20, 21, 22, 85, 24, 25, 26, 27])).nonzero()[0]
    array([3])
    """
    count = len(temperatures)
    if count <= _AROUND or not (jumps := _jumps(times, temperatures)).any():
        return np.zeros(count, bool)
    starts = np.append(0, np.flatnonzero(jumps) + 1)
    sizes = np.diff(starts, append=count)
    varies = np.maximum.reduceat(temperatures, starts) > np.minimum.reduceat(temperatures, starts)
    sound = varies & (sizes > _LONGEST_BLIP)
    trusted = np.repeat(sound if sound.any() else varies, sizes)
    if not trusted.any():
        return trusted
    # What lies between the trusted readings on either side, or near them, is part of the curve.
    curve, passed = temperatures[trusted], np.cumsum(trusted)
    before, after = (curve.take(passed + at, mode="clip") for at in (-1, 0))
    low, high = np.minimum(before, after), np.maximum(before, after)
    steps = np.abs(np.diff(curve))
    near = _SUDDEN * np.max([steps.take(passed + at, mode="clip") for at in (-3, -2, 0, 1)], axis=0)
    outside = np.maximum(low - temperatures, temperatures - high)
    faults: np.ndarray = ~trusted & (outside > np.maximum(near, _LEAST_JUMP))
    return faults


def _jumps(times: Array, temperatures: Array) -> np.ndarray:
    """The steps that neither the slope, the noise nor a pause in the log explains."""
    pauses = np.diff(times)
    usual = np.median(pauses) or pauses.max() or 1
    steps = np.abs(np.diff(temperatures))
    rates = steps / np.maximum(pauses / usual, 1)
    around = sliding_window_view(np.pad(rates, _AROUND, "reflect"), 2 * _AROUND + 1)
    beside = np.minimum(around[:, _AROUND - 1], around[:, _AROUND + 1])
    expected = np.maximum(np.median(around, axis=1), beside)
    jumps: np.ndarray = (rates > _SUDDEN * expected) & (steps > _LEAST_JUMP)
    return jumps
