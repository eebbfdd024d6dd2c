"""Black-body radiation, with wavelengths in µm. Every function broadcasts over arrays."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from solarexplore.physics.constants import BOLTZMANN, LIGHT_SPEED, PLANCK, Array

FIRST_CONSTANT = 2 * PLANCK * LIGHT_SPEED**2 * 1e24  # 2hc², W·µm⁴/(m²·sr)
SECOND_CONSTANT = PLANCK * LIGHT_SPEED / BOLTZMANN * 1e6  # hc/k, µm·K
WIEN = SECOND_CONSTANT / 4.965114231744276  # µm·K; the divisor solves x = 5 (1 − e⁻ˣ)

_COLDEST = 700.0  # Past this hc/λkT there is no radiation that a float could hold.
_TERMS = np.arange(1.0, 19.0)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)


def spectral_radiance(wavelength: ArrayLike, temperature: ArrayLike) -> Array:
    """Planck's law, in W/(m²·sr·µm). The flux leaving a black surface is π times this.

    I = 2hc² / λ⁵ / (exp(hc/λkT) − 1), with λ > 0 in µm and T ≥ 0 in K.

    >>> round(float(spectral_radiance(10, 300)), 3)
    9.924
    """
    length = np.asarray(wavelength, float)
    x = _reduced(length * np.asarray(temperature, float))
    return np.where(x < _COLDEST, FIRST_CONSTANT / length**5 / np.expm1(x), 0.0)


def blackbody_fraction(wavelength_temperature: ArrayLike) -> Array:
    """f(λT), the share of σT⁴ that lies below λ. λT is in µm·K, from 0 to infinity.

    f = (15/π⁴) ∫ₓ^∞ t³ / (eᵗ − 1) dt with x = hc/λkT. Above x = 2 that is the series
    Σ e⁻ⁿˣ (x³ + 3x²/n + 6x/n² + 6/n³) / n; below, Gauss quadrature gives the complement.

    >>> round(float(blackbody_fraction(17400)), 6)
    0.978994
    """
    x = _reduced(np.asarray(wavelength_temperature, float))[..., None]
    n = _TERMS
    above = (np.exp(-n * x) * (x**3 + 3 * x**2 / n + 6 * x / n**2 + 6 / n**3) / n).sum(-1)
    t = np.clip(x, 1e-30, 2) * (_NODES + 1) / 2
    below = (x / 2 * _WEIGHTS * t**3 / np.expm1(t)).sum(-1)
    scale, x = 15 / math.pi**4, x[..., 0]
    share: Array = np.where(x > 2, scale * above * (x < _COLDEST), 1 - scale * below)
    return share


def band_fractions(edges: Sequence[float] | Array, temperature: ArrayLike) -> Array:
    """The shares of σT⁴ in the bands that ascending `edges` (µm) cut, along a last axis.

    There is one more band than edges: the first starts at 0 and the last has no end.

    >>> band_fractions([8, 13], 300).round(3).tolist()
    [0.14, 0.322, 0.538]
    """
    below = blackbody_fraction(np.multiply.outer(temperature, np.asarray(edges, float)))
    return np.maximum(np.diff(below, prepend=0.0, append=1.0), 0.0)


def peak_wavelength(temperature: float) -> float:
    """Wien's law: where Planck's curve per unit wavelength is highest, in µm.

    >>> round(peak_wavelength(5800), 3)
    0.5
    """
    return WIEN / temperature


def _reduced(wavelength_temperature: Array) -> Array:
    """x = hc/λkT, held where its exponential stays finite."""
    with np.errstate(divide="ignore", over="ignore"):
        return np.minimum(SECOND_CONSTANT / wavelength_temperature, _COLDEST)
