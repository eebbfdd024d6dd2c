"""The day that a roof settles into when one day's weather repeats for ever.

    water:  ρ c d dT/dt = τ₁ S − q_rad − q_conv − q_evap − h₁ (T − θ)
    slab:   its top takes in τ₂ S + h₁ (T − θ)

There are no time steps, no cells and no days of warming up. The slab and the water's storage are
linear, so each harmonic of the day passes through them exactly. That makes them matrices on the
day's samples, and Newton's method solves for all the samples at once.

A roof's `outdoors` holds evenly spaced samples of the 24 hours.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solarexplore.physics.constants import Array
from solarexplore.physics.water_roof.roots import COLDEST, NUDGE
from solarexplore.physics.water_roof.slab import Complex
from solarexplore.physics.water_roof.steady import DENSITY, SPECIFIC_HEAT, DryRoof, WetRoof

DAY = 86400.0  # s
_TOLERANCE = 1e-5  # K


class Cycle(NamedTuple):
    """A day, at the samples of its weather."""

    #: Of the water, or of the dry roof's surface.
    temperature: Array
    #: Of the slab's top.
    top_temperature: Array
    room_flux: Array
    #: Whether Newton's method converged.
    settled: bool


def dry_cycle(roof: DryRoof) -> Cycle:
    (count,), room = roof.outdoors.shape, roof.slab.room_temperature
    into_top, into_room = (_matrix(each, count) for each in roof.slab.response(_frequencies(count)))

    def step(top: Array) -> Array:
        gain, slope = _with_slope(roof.from_above, top)
        return _solve(into_top - np.diag(slope), gain - _apply(into_top, top - room))

    top, settled = _iterate(step, np.full(count, roof.temperature.max()))
    return Cycle(top, top, _apply(into_room, top - room), settled)


def wet_cycle(roof: WetRoof) -> Cycle:
    """For still water or water far from the inlet, whose depth is kept topped up."""
    (count,), room = roof.outdoors.shape, roof.slab.room_temperature
    into_top, into_room = roof.slab.response(_frequencies(count))
    stored = 1j * _frequencies(count) * DENSITY * SPECIFIC_HEAT * roof.depth
    # How far the top warms for the heat that it takes in. A top that is held does not.
    warming, base = (1 / into_top, room) if roof.held_at is None else (0 * into_top, roof.held_at)
    storage, impedance, both = (_matrix(r, count) for r in (stored, warming, warming * stored))

    def step(state: Array) -> Array:
        water, top = state
        gain, slope = _with_slope(roof.from_above, water)
        passed_down = gain - _apply(storage, water - water.mean())
        # Linearised, the top moves by `shift + follows @ change` as the water moves by `change`.
        shift = base + _apply(impedance, roof.transmitted + passed_down) - top
        follows = impedance * slope - both
        rising, stiffness = _from_roof(roof, water, top)
        # The constant keeps water that touches nothing from making the matrix singular.
        matrix = storage + np.diag(stiffness - slope + 1e-6) - stiffness[:, None] * follows
        change = _solve(matrix, passed_down + rising + stiffness * shift)
        # Evaporation is far from a straight line, so long steps are cut short.
        return np.array([np.clip(change, -20, 20), shift + _apply(follows, change)])

    start = np.full(count, np.mean(roof.temperature))
    (water, top), settled = _iterate(step, np.array([start, roof.top_temperature(start)]))
    return Cycle(water, top, _apply(_matrix(into_room, count), top - room), settled)


def between_hours(means: Array, hours: Array) -> Array:
    """A repeating day at these times, from its 24 hourly means, which stand at mid-hour.

    >>> print(between_hours(np.arange(24.0), np.array([0, 0.5, 12])))
    [11.5  0.  11.5]
    """
    return np.asarray(np.interp(hours, np.arange(24) + 0.5, means, period=24))


def _from_roof(roof: WetRoof, water: Array, top: Array) -> tuple[Array, Array]:
    """h₁ (θ − T), and how fast it grows with θ − T."""
    if (given := roof.contact_coefficient) is not None:
        return given * (top - water), np.full_like(water, given)
    contact = roof.contact(water)
    coefficient = contact.coefficient(top - water)
    return coefficient * (top - water), (4 * coefficient - contact.unstirred) / 3


def _iterate(step: Callable[[Array], Array], state: Array) -> tuple[Array, bool]:
    for _ in range(60):
        change = step(state)
        state = np.maximum(state + change, COLDEST)
        if np.all(np.abs(change) < _TOLERANCE * np.maximum(state / 400, 1)):
            return state, True
    return state, False


def _with_slope(gain: Callable[[Array], Array], temperature: Array) -> tuple[Array, Array]:
    value, before = gain(np.array([temperature, temperature - NUDGE]))
    return value, (value - before) / NUDGE


def _apply(matrix: Array, samples: Array) -> Array:
    """Not `@`: on so small a matrix, waking BLAS's threads costs more than they save."""
    return np.asarray(np.einsum("ij,j", matrix, samples))


def _solve(matrix: Array, right: Array) -> Array:
    return np.asarray(np.linalg.solve(matrix, right), float)


def _frequencies(count: int) -> Array:
    return 2 * np.pi / DAY * np.arange(count // 2 + 1.0)


def _matrix(response: Complex | Array, count: int) -> Array:
    """The matrix that multiplies each harmonic of `count` samples by its entry in `response`."""
    if count % 2 == 0:  # The samples cannot show a phase of the last harmonic, only its size.
        response = np.append(response[:-1], abs(response[-1]))
    samples = np.arange(count)
    return np.asarray(np.fft.irfft(response, count)[samples[:, None] - samples])
