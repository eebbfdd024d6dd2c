"""Liquid water at ordinary pressure. Temperatures are in K.

The polynomials are least-squares fits to CoolProp's values from 0 to 100 °C. Beyond that range
they hold their last value.
"""

import numpy as np

from solarexplore.physics.constants import ZERO_CELSIUS, Array, Values


def _fit(temperature: Array | float, *coefficients: float) -> Array:
    """A polynomial in t / 100 °C, with the constant first."""
    x = np.minimum(np.maximum((temperature - ZERO_CELSIUS) / 100, 0.0), 1.0)
    total: Array | float = coefficients[-1]
    for coefficient in coefficients[-2::-1]:
        total = total * x + coefficient
    return np.asarray(total)


def density(temperature: Array | float) -> Array:
    """ρ in kg/m³.

    >>> print(density(293.15).round(1))
    998.2
    """
    return _fit(temperature, 999.856, 6.11613, -83.032, 63.8561, -38.9713, 10.5318)


def conductivity(temperature: Array | float) -> Array:
    """k in W/(m·K).

    >>> print(conductivity(303.15).round(2))
    0.61
    """
    return _fit(temperature, 0.556476, 0.235352, -0.152405, 0.0382201)


def viscosity(temperature: Array | float) -> Array:
    """Dynamic viscosity μ in Pa·s.

    >>> print(viscosity(293.15).round(5))
    0.001
    """
    return 1e-3 * np.exp(_fit(temperature, 0.580532, -3.39091, 2.83981, -1.8899, 0.594831))


def specific_heat(temperature: Array | float) -> Array:
    """c in J/(kg·K).

    >>> print(specific_heat(293.15).round())
    4184.0
    """
    return _fit(temperature, 4217.7, -280.953, 692.527, -689.786, 277.184)


def expansion_coefficient(temperature: Array | float) -> Array:
    """β = −(dρ/dT) / ρ in 1/K. It is negative below 4 °C, and far from a gas's 1/T.

    >>> print(expansion_coefficient(303.15).round(5))
    0.0003
    """
    return 1e-4 * _fit(temperature, -0.642475, 16.9091, -19.9703, 16.9034, -5.71287)


def latent_heat(temperature: Values) -> Values:
    """Heat that evaporates a kilogram, in J: L = 2.501·10⁶ − 2326 t, with t in °C.

    >>> round(latent_heat(293.15))
    2454480
    """
    return 2.501e6 - 2326 * (temperature - ZERO_CELSIUS)
