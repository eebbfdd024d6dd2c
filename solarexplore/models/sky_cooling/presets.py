"""Real situations under the sky."""

from typing import Any

from solarexplore.models.presets import Presets
from solarexplore.models.sky_cooling.model import AIR, SKY, SkyCooling
from solarexplore.words.text import N_


def _situation(**changes: Any) -> dict[str, Any]:
    """All of the material, sky and air, so that nothing lingers from the last situation."""
    parameters = SkyCooling.parameters.items()
    return {name: p.default_value for name, p in parameters if p.group in (SKY, AIR)} | changes


SITUATIONS = Presets(
    "situation",
    N_("Situation"),
    {
        N_("Cooling film at noon"): _situation(),
        N_("The same film in the tropics"): _situation(
            atmosphere="tropical", air_temperature=303.15
        ),
        N_("White roof at noon"): _situation(material="grey_white_paint", plate_size=10),
        N_("Asphalt at noon"): _situation(material="grey_asphalt", plate_size=10),
        N_("Car roof on a clear night"): _situation(
            material="grey_black_paint",
            atmosphere="midlatitude_winter",
            irradiance=0,
            air_temperature=277.15,
            wind_speed=0.5,
            plate_size=1.2,
        ),
        N_("Car roof on a cloudy night"): _situation(
            material="grey_black_paint",
            atmosphere="midlatitude_winter",
            irradiance=0,
            cloud_cover=1,
            air_temperature=277.15,
            wind_speed=0.5,
            plate_size=1.2,
        ),
        N_("Making ice on a desert night"): _situation(
            material="water",
            precipitable_water=0.5,
            irradiance=0,
            air_temperature=280.15,
            wind_speed=0,
        ),
        N_("Ideal emitter in a vacuum"): _situation(
            material="ideal_window", convection_coefficient=0
        ),
        N_("Solar absorber plate"): _situation(material="selective_absorber", plate_size=1.5),
    },
)
