"""Solar absorptivity and room-temperature emissivity of everyday surfaces."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from solarexplore.data import FOLDER
from solarexplore.words.text import N_, Message

_LABELS = {
    "aluminium_polished": N_("Polished aluminium"),
    "aluminium_anodized": N_("Anodized aluminium"),
    "aluminium_foil": N_("Aluminium foil"),
    "copper_polished": N_("Polished copper"),
    "copper_tarnished": N_("Tarnished copper"),
    "stainless_steel_polished": N_("Polished stainless steel"),
    "stainless_steel_dull": N_("Dull stainless steel"),
    "black_nickel_oxide": N_("Black nickel oxide"),
    "black_chrome": N_("Black chrome"),
    "concrete": N_("Concrete"),
    "white_marble": N_("White marble"),
    "red_brick": N_("Red brick"),
    "asphalt": N_("Asphalt"),
    "black_paint": N_("Black paint"),
    "white_paint": N_("White paint"),
    "snow": N_("Snow"),
    "light_skin": N_("Light skin"),
}


@dataclass(frozen=True)
class TabulatedSurface:
    label: Message
    absorptivity: float
    emissivity: float


@cache
def surfaces() -> Mapping[str, TabulatedSurface]:
    with (FOLDER / "surfaces.csv").open(encoding="utf-8", newline="") as file:
        return {
            row["name"]: TabulatedSurface(
                _LABELS[row["name"]], float(row["solar_absorptivity"]), float(row["emissivity"])
            )
            for row in csv.DictReader(file)
        }
