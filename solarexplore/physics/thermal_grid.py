"""The wavelength cells on which thermal radiation is summed. Wavelengths are in µm.

Each cell is 0.4 % wider than the last, and the outer two reach to zero and to infinity, so the
cells hold all of σT⁴. A spectrum of any length is averaged onto them once. Temperatures are
tabulated with the same ratio: as the black-body fraction depends on λT alone, the sum over cells
for every temperature is then one correlation.
"""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solarexplore.physics.constants import STEFAN_BOLTZMANN, Array
from solarexplore.physics.elementwise import clip
from solarexplore.physics.planck import blackbody_fraction

_STEP = 0.004
#: From 0.1 to 1000 µm, with 2.5 µm among them.
_EDGES: Array = 2.5 * np.exp(_STEP * np.arange(-805, 1499))
#: The outer cells take a spectrum's mean as far as these ends.
BOUNDS: Array = np.concatenate([[0.01], _EDGES, [1e4]])
CENTRES: Array = np.sqrt(BOUNDS[:-1] * BOUNDS[1:])
_WIDTHS = np.diff(BOUNDS)
_NODES = (0.5 - 12**-0.5, 0.5 + 12**-0.5)
#: ln T, from 1 K to 100,000 K.
_LOG_TEMPERATURES: Array = _STEP * np.arange(2880.0)


@cache
def _fractions() -> Array:
    """f(λT) for the edge i and the temperature j, at position i + j."""
    steps = np.arange(len(_EDGES) + len(_LOG_TEMPERATURES) - 1)
    return blackbody_fraction(_EDGES[0] * np.exp(_STEP * steps))


def cell_means(function: Callable[[Array], Array], corners: ArrayLike) -> Array:
    """Each cell's mean of a function of wavelength that bends or jumps only at `corners`.

    Two Gauss points between corners are exact for steps, straight lines and cubics.

    >>> means = cell_means(lambda wavelengths: 1.0 * (wavelengths > 2.5), [2.5])
    >>> sorted(set(means.round(9).tolist()))
    [0.0, 1.0]
    """
    points = np.union1d(BOUNDS, np.clip(corners, BOUNDS[0], BOUNDS[-1]))
    widths = np.diff(points)
    pieces = sum(function(points[:-1] + node * widths) for node in _NODES) * widths / 2
    means: Array = np.add.reduceat(pieces, np.searchsorted(points, BOUNDS[:-1])) / _WIDTHS
    return means


@lru_cache(maxsize=1)
def blackbody_shares(temperature: float) -> Array:
    """Each cell's share of σT⁴, for T from 1 K to 100,000 K.

    >>> round(float(blackbody_shares(300).sum()), 12)
    1.0
    """
    row, part = divmod(math.log(temperature) / _STEP, 1)
    table = _fractions()[int(row) : int(row) + len(_EDGES) + 1]
    below = np.empty(len(BOUNDS))
    below[0], below[1:-1], below[-1] = 0, table[:-1] + part * (table[1:] - table[:-1]), 1
    return below[1:] - below[:-1]


def sum_cells(spectra: Array, weights: Array) -> Any:
    """Σ spectrum · weight over the cells, for one spectrum or rows of them.

    A matrix product would wake BLAS's threads, which on shared cores costs far more than the sum.
    """
    return spectra @ weights if spectra.ndim == 1 else np.einsum("rc,c->r", spectra, weights)


class Emitter:
    """A surface with a given emissivity in each cell, at any temperature in K.

    ε(T) = Σ εᵢ (f(λᵢ₊₁T) − f(λᵢT))

    >>> round(float(Emitter(np.full(len(BOUNDS) - 1, 0.5)).power(300)), 2)
    229.65
    """

    def __init__(self, cells: Array) -> None:
        self.cells = cells
        by_parts = cells[-1] - np.correlate(_fractions(), np.diff(cells))
        self._emissivities = np.clip(by_parts, 0, 1)

    def emissivity(self, temperature: Any) -> Any:
        """The total emissivity, for a number or an array."""
        if not isinstance(temperature, float):
            return np.interp(np.log(temperature), _LOG_TEMPERATURES, self._emissivities)
        position = clip(math.log(max(temperature, 1)) / _STEP, 0, len(_LOG_TEMPERATURES) - 1.001)
        below, above = self._emissivities[int(position) : int(position) + 2].tolist()
        return below + position % 1 * (above - below)

    def power(self, temperature: Any) -> Any:
        """ε(T) σT⁴ in W/m², for a number or an array."""
        return self.emissivity(temperature) * STEFAN_BOLTZMANN * (temperature**2) ** 2
