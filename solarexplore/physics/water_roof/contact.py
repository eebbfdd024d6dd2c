"""Heat transfer between the water and the roof beneath it."""

from functools import cached_property

import numpy as np

from solarexplore.physics import water
from solarexplore.physics.constants import GRAVITY, Array


class Contact:
    """h₁ = k/d + (k/ℓ)(0.14 (Gr Pr)^⅓ + 0.664 Re^½ Pr^⅓), in W/(m²·K).

    The terms are conduction across the depth d, the stirring by a warmer roof, and the flow at
    speed u along the length ℓ. The properties are those of water at its own temperature.

    >>> still = Contact(np.array(303.15), depth=0.005, speed=0, length=5)
    >>> print(still.coefficient(np.array([-3, 0, 3])).round())
    [123. 123. 487.]
    """

    def __init__(self, temperature: Array, depth: float, speed: float, length: float) -> None:
        self.conductivity = k = water.conductivity(temperature)
        self.expansion = water.expansion_coefficient(temperature)
        viscosity = water.viscosity(temperature)
        self.kinematic_viscosity = viscosity / water.density(temperature)
        self.prandtl = viscosity * water.specific_heat(temperature) / k
        self.reynolds = speed * length / self.kinematic_viscosity
        self._length = length
        forced = 0.664 * np.sqrt(self.reynolds) * np.cbrt(self.prandtl)
        #: h₁ over a roof that is no warmer than the water.
        self.unstirred: Array = k / depth + k / length * forced

    @cached_property
    def stirring(self) -> Array:
        """What a roof 1 K warmer adds to h₁. It grows as the cube root of the difference."""
        rayleigh = self.grashof(np.ones(())) * self.prandtl
        return self.conductivity / self._length * 0.14 * np.cbrt(rayleigh)

    def grashof(self, excess: Array) -> Array:
        """Gr = g β (θ − T) ℓ³ / ν² for an excess θ − T; 0 unless warmer water would rise."""
        lift = GRAVITY * np.maximum(self.expansion, 0) * np.maximum(excess, 0)
        return np.asarray(lift * self._length**3 / self.kinematic_viscosity**2)

    def coefficient(self, excess: Array) -> Array:
        """h₁ over a roof that is warmer than the water by `excess`."""
        return np.asarray(self.unstirred + self.stirring * np.cbrt(np.maximum(excess, 0)))

    def in_series(self, excess: Array, resistance: float) -> Array:
        """h₁ when `excess` lies across both the contact and a resistance R behind it.

        The contact's part, s³, obeys (1 + R unstirred) s³ + R stirring s⁴ = excess. The left side
        is convex, so Newton's method falls to the root from above, and from within a quarter.
        """
        a, b = 1 + resistance * self.unstirred, resistance * self.stirring
        drive = np.maximum(excess, 1e-60)
        s = np.minimum(np.cbrt(drive / a), (drive / (b + 1e-60)) ** 0.25)
        for _ in range(4):
            s = s - (s * (a + b * s) - drive / s**2) / (3 * a + 4 * b * s)
        return np.asarray(self.unstirred + self.stirring * s)
