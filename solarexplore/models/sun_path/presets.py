"""Skies worth seeing."""

from solarexplore.models.presets import Presets
from solarexplore.words.text import N_


def _sky(latitude: float, longitude: float, zone: int, day: int, hour: float) -> dict[str, object]:
    place = {"latitude": latitude, "longitude": longitude, "utc_offset": zone}
    return {**place, "day_of_year": day, "hour": hour}


SKIES = Presets(
    "sky",
    N_("Situation"),
    {
        N_("Summer morning in Tucson"): _sky(32.17, -110.88, -7, 172, 10.0),
        N_("Midnight sun in Tromsø"): _sky(69.65, 18.96, 1, 172, 23.0),
        N_("Polar night in Tromsø"): _sky(69.65, 18.96, 1, 355, 12.0),
        N_("Midsummer dawn at Stonehenge"): _sky(51.18, -1.83, 0, 172, 4.0),
        N_("Winter noon in Beijing"): _sky(39.9, 116.4, 8, 355, 12.0),
        N_("No shadows in Aswan"): _sky(24.09, 32.9, 2, 172, 12.0),
        N_("Equinox in Quito"): _sky(-0.18, -78.47, -5, 80, 9.0),
        N_("Sun in the north in Sydney"): _sky(-33.87, 151.21, 10, 172, 12.0),
        N_("Summer at the South Pole"): _sky(-90.0, 0.0, 0, 355, 15.0),
    },
)
