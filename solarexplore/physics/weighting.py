"""A surface's spectrum averaged over a source's. Wavelengths are in µm."""

from collections.abc import Callable

import numpy as np

from solarexplore.physics.constants import Array

SOLAR_BAND = (0.3, 2.5)
VISIBLE_BAND = (0.38, 0.78)


def within(wavelengths: Array, values: Array, band: tuple[float, float]) -> tuple[Array, Array]:
    """The part of a table inside a band, with its ends interpolated. It may be empty."""
    low, high = max(band[0], wavelengths[0]), min(band[1], wavelengths[-1])
    if low >= high:
        return np.empty(0), np.empty(0)
    points = np.concatenate(
        [[low], wavelengths[(wavelengths > low) & (wavelengths < high)], [high]]
    )
    return points, np.interp(points, wavelengths, values)


def band_power(wavelengths: Array, irradiance: Array, band: tuple[float, float]) -> float:
    """∫ G dλ over a band, by trapezoids.

    >>> band_power(np.array([0.0, 4.0]), np.array([10.0, 10.0]), (1, 2.5))
    15.0
    """
    points, values = within(wavelengths, irradiance, band)
    return float(np.trapezoid(values, points))


def weighted_mean(
    spectrum: Callable[[Array], Array],
    wavelengths: Array,
    irradiance: Array,
    band: tuple[float, float],
) -> float | None:
    """∫ ε G dλ / ∫ G dλ over a band, by trapezoids on the source's points; `None` without light."""
    points, weights = within(wavelengths, irradiance, band)
    total = float(np.trapezoid(weights, points))
    return float(np.trapezoid(spectrum(points) * weights, points)) / total if total else None
