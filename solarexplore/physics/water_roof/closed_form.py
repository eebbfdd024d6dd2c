"""The published solution, which makes radiation and evaporation straight lines in T."""

from typing import NamedTuple

import numpy as np

from solarexplore.physics.constants import STEFAN_BOLTZMANN, ZERO_CELSIUS, Array
from solarexplore.physics.water_roof.steady import WetRoof

#: R₀ / h_c, in K/Pa.
LEWIS_FACTOR = 0.013
#: R₁ in Pa/K and R₂ in Pa: the vapour pressure is taken as R₁ t + R₂, with t in °C.
SLOPE, INTERCEPT = 325.0, -5155.0
#: Where that line is near the true vapour pressure, in K.
VALID = (ZERO_CELSIUS + 24, ZERO_CELSIUS + 50)


class ClosedForm(NamedTuple):
    """Its terms. A temperature is NaN where next to nothing carries heat away."""

    radiation_coefficient: Array  # h_r
    sky_deficit: Array  # ΔR
    evaporation_factor: Array  # R₀
    water_coefficient: Array  # H
    air_coefficient: Array  # H₁
    sol_air_temperature: Array  # T_s
    temperature: Array


def closed_form(roof: WetRoof, conductance: Array) -> ClosedForm:
    """The water's temperature for a conductance U to the roof. In °C:

    h_r = 4 ε σ T_air³ (kelvin);   ΔR = q_rad at T = T_air;   R₀ = 0.013 h_c
    H = h_r + h_c + R₀R₁;   H₁ = h_r + h_c + RH R₀R₁
    T_s = (τ₁ S − ΔR + H₁ T_air − R₀R₂ (1 − RH)) / H;   T = (H T_s + U T_b) / (H + U)
    """
    air, humidity = roof.outdoors.air_temperature, roof.outdoors.relative_humidity
    h_c = roof.convection_coefficient
    h_r = 4 * roof.emissivity * STEFAN_BOLTZMANN * air**3
    deficit, r0 = roof.radiation(air), LEWIS_FACTOR * h_c
    h, h1 = h_r + h_c + r0 * SLOPE, h_r + h_c + humidity * r0 * SLOPE
    drive = roof.absorbed - deficit + h1 * (air - ZERO_CELSIUS) - r0 * INTERCEPT * (1 - humidity)
    from_roof = conductance * (roof.backing_temperature - ZERO_CELSIUS)
    return ClosedForm(
        h_r, deficit, r0, h, h1, _kelvin(drive, h), _kelvin(drive + from_roof, h + conductance)
    )


def _kelvin(drive: Array, coefficient: Array) -> Array:
    return ZERO_CELSIUS + drive / np.where(coefficient > 1e-9, coefficient, np.nan)
