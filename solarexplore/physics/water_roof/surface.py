"""What an open surface exchanges with the air and the sky."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solarexplore.physics.constants import STEFAN_BOLTZMANN, ZERO_CELSIUS, Array
from solarexplore.physics.moist_air import humidity_ratio, saturation_pressure
from solarexplore.physics.water import latent_heat
from solarexplore.physics.water_roof.roots import settle

#: Water counts as boiling once its vapour makes up this share of the pressure.
MOST_VAPOUR = 0.99
#: Steam per kelvin beyond that point, as a multiple of 1 + h_c. It need only be steep.
_BOILING = 1e6
#: No water gets this hot, since it boils.
HOTTEST_WATER = 2000.0  # K


def dew_point(vapour_pressure: Array) -> Array:
    """The temperature at which water's vapour has this pressure in Pa: Buck's formula inverted.

    >>> print(dew_point(np.array(101325.0)).round(1))
    373.2
    """
    x = np.log(vapour_pressure / 611.21)
    half = 234.5 * (18.678 - x) / 2
    return np.asarray(ZERO_CELSIUS + half - np.sqrt(half**2 - 234.5 * 257.14 * x))


@dataclass(frozen=True)
class Outdoors:
    """The weather over a roof. The arrays broadcast against each other."""

    irradiance: Array  # W/m² on the level
    air_temperature: Array
    relative_humidity: Array
    wind_speed: Array  # m/s near the surface
    pressure: Array  # Pa
    sky_temperature: Array

    @cached_property
    def shape(self) -> tuple[int, ...]:
        air = self.air_temperature, self.relative_humidity, self.wind_speed, self.pressure
        return np.broadcast(self.irradiance, self.sky_temperature, *air).shape

    @cached_property
    def vapour_pressure(self) -> Array:
        return self.relative_humidity * saturation_pressure(self.air_temperature)

    @cached_property
    def humidity_ratio(self) -> Array:
        """W_air, in kg of vapour per kg of dry air."""
        most = MOST_VAPOUR * self.pressure
        return humidity_ratio(np.minimum(self.vapour_pressure, most), self.pressure)

    @cached_property
    def boiling_point(self) -> Array:
        return dew_point(MOST_VAPOUR * self.pressure)

    def radiation(self, temperature: Array, emissivity: float) -> Array:
        """q_rad = ε σ (T⁴ − T_sky⁴)."""
        return emissivity * STEFAN_BOLTZMANN * (temperature**4 - self.sky_temperature**4)

    def convection(self, temperature: Array, coefficient: Array) -> Array:
        """q_conv = h_c (T − T_air)."""
        return coefficient * (temperature - self.air_temperature)

    def surface_humidity_ratio(self, temperature: Array) -> Array:
        """W_s, of the saturated air that touches the water."""
        liquid = np.minimum(temperature, self.boiling_point)
        return humidity_ratio(saturation_pressure(liquid), self.pressure)

    def evaporation(self, temperature: Array, coefficient: Array) -> Array:
        """q_evap = h_c L (W_s − W_air) / (1006 + 1860 W_air), which is negative for dew.

        Past the boiling point, steam carries off whatever else arrives.
        """
        liquid = np.minimum(temperature, self.boiling_point)
        surplus = self.surface_humidity_ratio(temperature) - self.humidity_ratio
        rate = coefficient * surplus / (1006 + 1860 * self.humidity_ratio)
        return latent_heat(liquid) * rate + _BOILING * (1 + coefficient) * (temperature - liquid)

    def evaporated(self, temperature: Array, coefficient: Array) -> Array:
        """The water that evaporates, q_evap / L, in kg/(m²·s)."""
        heat = latent_heat(np.minimum(temperature, self.boiling_point))
        return self.evaporation(temperature, coefficient) / heat

    def wet_bulb_temperature(self) -> Array:
        """Where evaporation takes just the heat that the air brings. h_c cancels out."""
        one = np.ones(self.shape)
        return settle(
            lambda t: -self.convection(t, one) - self.evaporation(t, one),
            one * np.minimum(self.air_temperature, self.boiling_point - 20),
            HOTTEST_WATER,
        )


#: Wind 2 m above open ground over that at 10 m, for a logarithmic profile and short grass.
NEAR_SURFACE_WIND = math.log(2 / 0.015) / math.log(10 / 0.015)
