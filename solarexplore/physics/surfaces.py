"""Surfaces whose emissivity is a step in wavelength, and how hot they get in the sun."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solarexplore.physics.constants import STEFAN_BOLTZMANN, Array, Values
from solarexplore.physics.planck import SECOND_CONSTANT, band_fractions, spectral_radiance

Bands = Sequence[float]

#: λT in µm·K at which λ I(λ,T) is highest; the divisor solves x = 4 (1 − e⁻ˣ).
LOG_PEAK = SECOND_CONSTANT / 3.9206903948728864
#: Below this conductance in W/(m²·K), losses count as none.
_NO_LOSSES = 1e-30
#: The temperatures in K among which a stepped surface's equilibrium is first sought.
_SEARCH = np.r_[0, np.geomspace(10, 1e6, 40)]


def band_average(edges: Bands, levels: Bands, temperature: float) -> float:
    """Σ εᵢ (f(λᵢ₊₁T) − f(λᵢT)), with edges in µm and T in K.

    This is the absorptivity at the source's temperature, and the emissivity at the surface's.

    >>> round(band_average([3], [0.9, 0.2], 5800), 4)
    0.8853
    """
    return min(float(band_fractions(edges, temperature) @ np.asarray(levels)), 1.0)


def matching_levels(
    absorptivity: float, emissivity: float, edge: float, source: float, surface: float
) -> Array:
    """The two levels, either side of `edge` in µm, whose averages are these. Temperatures in K.

    >>> matching_levels(0.8853, 0.2001, 3, 5800, 300).round(3).tolist()
    [0.9, 0.2]
    """
    shares = band_fractions([edge], [source, surface])
    return np.linalg.solve(shares, [absorptivity, emissivity]).astype(float)


def relative_emission(wavelength: Array, temperature: float) -> Array:
    """λ I(λ,T) over its peak. On a logarithmic axis of λ in µm, equal areas are equal energies.

    >>> relative_emission(np.array([3, 12.23]), 300).round(2).tolist()
    [0.0, 1.0]
    """
    peak = LOG_PEAK / temperature
    radiance = spectral_radiance(wavelength, temperature) / spectral_radiance(peak, temperature)
    return wavelength / peak * radiance


@dataclass(frozen=True)
class Outdoors:
    """What a level surface, insulated behind, is exposed to. Temperatures are in K."""

    irradiance: float  # W/m²
    convection_coefficient: float  # W/(m²·K)
    air: float
    sky: float

    def equilibrium(self, absorptivity: ArrayLike, emissivity: ArrayLike) -> Array:
        """The T in K that solves α G = h (T − T_air) + ε σ (T⁴ − T_sky⁴); NaN without losses.

        The losses rise and are convex, so Newton's method falls to the root from above.

        >>> round(float(Outdoors(1000, 0, 300, 0).equilibrium(1, 1)), 1)
        364.4
        """
        h, b = self.convection_coefficient, STEFAN_BOLTZMANN * np.asarray(emissivity, float)
        b = np.where(h + b * 1000.0**3 < _NO_LOSSES, np.nan, b)
        supply = np.asarray(absorptivity) * self.irradiance + h * self.air + b * self.sky**4
        with np.errstate(all="ignore"):
            temperature: Array = np.fmin(supply / h, (supply / b) ** 0.25)
        for _ in range(8):  # The start is within 40 % of the root.
            excess = h * temperature + b * temperature**4 - supply
            temperature = temperature - excess / np.maximum(h + 4 * b * temperature**3, 1e-300)
        return temperature

    def step_equilibrium(self, absorbed: float, edges: Bands, levels: Bands) -> float | None:
        """The T in K at which a stepped surface loses `absorbed` W/m²; `None` if there is none.

        The losses rise with T, so ever finer grids close in on the root.

        >>> round(Outdoors(0, 0, 300, 0).step_equilibrium(1000, [], [1]), 1)
        364.4
        """
        grid = _SEARCH
        for _ in range(5):
            losses = self.convection(grid) + self.step_radiation(edges, levels, grid)
            if grid is _SEARCH and losses[-1] <= absorbed:
                return None
            above = max(int((losses >= absorbed).argmax()), 1)
            ends = grid[above - 1 : above + 1]
            grid = np.linspace(ends[0], ends[1], 32)
        return float(np.interp(absorbed, losses[above - 1 : above + 1], ends))

    def step_radiation(self, edges: Bands, levels: Bands, temperature: Array) -> Array:
        """Net heat radiated to the sky, in W/m²: ε(T) σ T⁴ − ε(T_sky) σ T_sky⁴."""
        kelvin = np.append(temperature, self.sky)
        emitted = band_fractions(edges, kelvin) @ np.asarray(levels) * STEFAN_BOLTZMANN * kelvin**4
        net: Array = emitted[:-1] - emitted[-1]
        return net

    def convection(self, temperature: Values) -> Values:
        """Heat given to the air, in W/m²."""
        return self.convection_coefficient * (temperature - self.air)

    @property
    def break_even_ratio(self) -> float | None:
        """The α/ε below which a grey surface stays below the air: σ (T_air⁴ − T_sky⁴) / G.

        It is `None` in the dark.
        """
        deficit = STEFAN_BOLTZMANN * (self.air**4 - self.sky**4)
        return deficit / self.irradiance if self.irradiance > 1e-9 else None
