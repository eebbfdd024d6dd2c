"""Questions to put to the map, and places of every climate."""

from solarexplore.models.presets import Presets
from solarexplore.words.text import N_

EXAMPLES = Presets(
    "example",
    N_("Situation"),
    {
        label: {"material": material, "layer": layer, "compare": False}
        for label, material, layer in (
            (N_("A mirror-like cooling film"), "pdms_on_silver", "cooling_power"),
            (N_("A white roof"), "grey_white_paint", "cooling_power"),
            (N_("A solar collector's coating"), "selective_absorber", "heating_power"),
            (N_("A pond at night"), "water", "night_cooling_power"),
        )
    }
    | {
        N_("White roof against black"): {
            "material": "grey_white_paint",
            "layer": "yearly_energy",
            "compare": True,
            "other_material": "grey_black_paint",
        }
    },
)

PLACES = Presets(
    "place",
    N_("Place"),
    {
        label: {"latitude": latitude, "longitude": longitude}
        for label, latitude, longitude in (
            (N_("Alice Springs, Australia"), -23.7, 133.9),
            (N_("Atacama Desert, Chile"), -23.5, -69.2),
            (N_("Beijing, China"), 39.9, 116.4),
            (N_("Cairo, Egypt"), 30.0, 31.2),
            (N_("Cape Town, South Africa"), -33.9, 18.4),
            (N_("Delhi, India"), 28.6, 77.2),
            (N_("Lhasa, China"), 29.7, 91.1),
            (N_("London, United Kingdom"), 51.5, -0.1),
            (N_("Manaus, Brazil"), -3.1, -60.0),
            (N_("Nairobi, Kenya"), -1.3, 36.8),
            (N_("Singapore"), 1.4, 103.8),
            (N_("Tromsø, Norway"), 69.6, 19.0),
            (N_("Tucson, Arizona"), 32.2, -110.9),
            (N_("Yakutsk, Russia"), 62.0, 129.7),
        )
    },
)
