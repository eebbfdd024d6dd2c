"""Insulated copper pipes, and the fluids in them."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from solarexplore.physics import water
from solarexplore.physics.constants import ZERO_CELSIUS, Values

WALL = 0.001  # m
OUTER_FILM = 10.0  # W/(m²·K)
#: The Reynolds numbers below which flow in a pipe is laminar, and above which it is turbulent.
LAMINAR, TURBULENT = 2300, 4000
_COPPER = 8960 * 385  # J/(m³·K)


class Fluid(NamedTuple):
    specific_heat: float  # J/(kg·K)
    density: float  # kg/m³
    freezing_point: float  # K
    boiling_point: float  # K, at sea level and without a pressure vessel
    #: In Pa·s, given K.
    viscosity: Callable[[float], float]


def _water_viscosity(temperature: float) -> float:
    return float(water.viscosity(temperature))


def _glycol_viscosity(temperature: float) -> float:
    """Vogel's equation, fitted to CoolProp from −10 to 100 °C."""
    return 3.834e-5 * math.exp(648.4 / (min(max(temperature, 237.15), 423.15) - 151.46))


WATER = Fluid(4182.0, 1000.0, ZERO_CELSIUS, 373.15, _water_viscosity)
#: Half ethylene glycol and half water, by mass.
GLYCOL = Fluid(3400.0, 1050.0, 237.15, 380.15, _glycol_viscosity)


def pipe_resistance(diameter: float, insulation: Values, conductivity: float) -> Values:
    """From the fluid to the air, for one metre of pipe, in m·K/W.

    R = ln((D + 2δ) / D) / (2πλ) + 1 / (h π (D + 2δ)), with the outer diameter D and the
    insulation's thickness δ in m, and λ in W/(m·K).

    >>> round(float(pipe_resistance(0.022, 0.020, 0.04)), 2)
    4.64
    """
    outer = diameter + 2 * insulation
    film = 1 / (OUTER_FILM * math.pi * outer)
    return insulation_resistance(diameter, insulation, conductivity) + film


def insulation_resistance(diameter: float, insulation: Values, conductivity: float) -> Values:
    """The first term of `pipe_resistance`."""
    resistance: Values = np.log1p(2 * insulation / diameter) / (2 * math.pi * conductivity)
    return resistance


def pipe_loss(length: float, resistance: Values, capacity_rate: float, excess: float) -> Values:
    """Q = ṁc (T_in − T_air)(1 − exp(−L / (ṁc R))) in W, with ṁc in W/K.

    >>> round(float(pipe_loss(10, pipe_resistance(0.022, 0.020, 0.04), 0.05 * 4186, 40)), 2)
    85.84
    """
    if capacity_rate == 0:
        return 0 * resistance
    loss: Values = -capacity_rate * excess * np.expm1(-length / resistance / capacity_rate)
    return loss


def bore(diameter: float) -> float:
    """The inner diameter in m."""
    return diameter - 2 * WALL


def heat_capacity(diameter: float, fluid: Fluid) -> float:
    """Of one metre of copper and the fluid in it, in J/(m·K).

    >>> round(heat_capacity(0.022, WATER))
    1541
    """
    inside, whole = (math.pi * d**2 / 4 for d in (bore(diameter), diameter))
    return inside * fluid.density * fluid.specific_heat + (whole - inside) * _COPPER


def velocity(flow_rate: float, diameter: float, fluid: Fluid) -> float:
    """v = 4ṁ / (ρ π d²) in m/s, with ṁ in kg/s and d the bore.

    >>> round(velocity(0.05, 0.022, WATER), 3)
    0.159
    """
    return 4 * flow_rate / (fluid.density * math.pi * bore(diameter) ** 2)


def reynolds_number(flow_rate: float, diameter: float, viscosity: float) -> float:
    """Re = ρ v d / μ = 4ṁ / (π d μ), with μ in Pa·s.

    >>> round(reynolds_number(0.05, 0.022, 1e-3))
    3183
    """
    return 4 * flow_rate / (math.pi * bore(diameter) * viscosity)
