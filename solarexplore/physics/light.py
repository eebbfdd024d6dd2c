"""How much light reaches a slab, directly or by way of flat mirrors."""

import math
from collections.abc import Iterable

from solarexplore.physics.constants import SUN_HALF_ANGLE

#: No optics can make sunlight brighter than at the sun's own surface: 1 / sin²θ.
CONCENTRATION_LIMIT = 1 / math.sin(SUN_HALF_ANGLE) ** 2


def irradiance_from_lux(
    illuminance: float, luminous_efficacy: float, nd_factors: Iterable[float] = ()
) -> float:
    """Irradiance in W/m² from a lux meter behind neutral-density filters.

    E = L · N₁ · N₂ … / K, with L in lx and K in lm/W.

    >>> irradiance_from_lux(400, 100, [64, 4])
    1024.0
    """
    return illuminance * math.prod(nd_factors) / luminous_efficacy


def spot_side(mirror_side: float, distance: float) -> float:
    """Side in m of the patch of sunlight that a flat square mirror throws.

    s_spot = s + 2 d tan θ, with θ half the sun's angular size. Lengths are in m.

    >>> round(spot_side(0.1, 10), 3)
    0.193
    """
    return mirror_side + 2 * distance * math.tan(SUN_HALF_ANGLE)


def concentration(count: int, mirror_side: float, distance: float) -> float:
    """How many suns `count` perfect mirrors put into their common spot: n s² / s_spot².

    >>> round(concentration(3, 0.1, 10), 3)
    0.805
    """
    return count * (mirror_side / spot_side(mirror_side, distance)) ** 2


def mirrors_fit(count: int, mirror_side: float, distance: float) -> bool:
    """Whether the mirrors cover no more than the hemisphere before the object: n s² ≤ 2π d²."""
    return count * mirror_side**2 <= 2 * math.pi * distance**2


def projection(incidence_angle: float) -> float:
    """Share of a beam that a face catches, max(0, cos φ), with φ in degrees from its normal.

    >>> round(projection(60), 6), projection(90)
    (0.5, 0.0)
    """
    return math.cos(math.radians(incidence_angle)) if incidence_angle < 90 else 0.0
