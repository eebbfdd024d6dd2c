"""Water vapour in air, and the infrared that it sends down. Temperatures in K, pressures in Pa."""

import numpy as np

from solarexplore.physics.constants import STEFAN_BOLTZMANN, ZERO_CELSIUS, Array, Values

SEA_LEVEL_PRESSURE = 101325.0  # Pa


def saturation_pressure(temperature: Values) -> Values:
    """Pressure in Pa of vapour over liquid water (Buck).

    p_s = 611.21 exp((18.678 − t/234.5) t / (257.14 + t)), with t in °C.

    >>> round(saturation_pressure(293.15))
    2338
    """
    t = temperature - ZERO_CELSIUS
    power: Values = (18.678 - t / 234.5) * t / (257.14 + t)
    pressure: Values = 611.21 * np.e**power
    return pressure


def humidity_ratio(vapour_pressure: Values, pressure: Values | float) -> Values:
    """Mass of vapour per mass of dry air: W = 0.621945 e / (p − e).

    >>> round(humidity_ratio(2338, 101325), 4)
    0.0147
    """
    return 0.621945 * vapour_pressure / (pressure - vapour_pressure)


def pressure_at(elevation: Values) -> Values:
    """Pressure of the standard atmosphere at z metres: p = 101325 (1 − 2.25577·10⁻⁵ z)^5.25588.

    >>> round(pressure_at(1000))
    89875
    """
    pressure: Values = SEA_LEVEL_PRESSURE * (1 - 2.25577e-5 * elevation) ** 5.25588
    return pressure


def precipitable_water(vapour_pressure: Values, temperature: Values) -> Values:
    """Depth in cm of all the vapour overhead, as liquid (Prata): w = 46.5 e / T, with e in hPa.

    >>> round(precipitable_water(1500, 293.15), 2)
    2.38
    """
    return 46.5 * (vapour_pressure / 100) / temperature


def clear_sky_emissivity(vapour_pressure: Array | float, temperature: Array | float) -> Array:
    """Emissivity of a cloudless sky (Brutsaert): ε = 1.24 (e / T)^(1/7) up to 1, with e in hPa.

    >>> print(clear_sky_emissivity(1500, 293.15).round(3))
    0.811
    """
    return np.asarray(np.minimum(1.24 * (vapour_pressure / 100 / temperature) ** (1 / 7), 1))


def sky_infrared(
    vapour_pressure: Array | float, temperature: Array | float, cloud_cover: Array | float
) -> Array:
    """The sky's infrared on level ground, in W/m²: (1 − (1 − n)(1 − ε_clear)) σ T⁴.

    >>> print(sky_infrared(1500, 293.15, 0.5).round())
    379.0
    """
    clear = clear_sky_emissivity(vapour_pressure, temperature)
    return np.asarray((1 - (1 - cloud_cover) * (1 - clear)) * STEFAN_BOLTZMANN * temperature**4)


def cloud_from_sunshine(
    sunshine: Array | float, top_of_atmosphere: Array | float, elevation: Array | float
) -> Array:
    """Cloud cover from the sunshine that is missing: n = 1 − G / ((0.75 + 2·10⁻⁵ z) G_top).

    Both sunshines fall on level ground, over a day or more and in one unit; z is in m.

    >>> print(cloud_from_sunshine(150, 400, 0))
    0.5
    """
    return np.asarray(np.clip(1 - sunshine / ((0.75 + 2e-5 * elevation) * top_of_atmosphere), 0, 1))
