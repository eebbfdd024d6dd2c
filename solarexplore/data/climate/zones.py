"""Köppen's climate zones, gathered into twelve that have everyday names."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from solarexplore.data.climate import land_cells
from solarexplore.words.text import N_

#: From the equator to the poles, each with its codes.
ZONES = {
    N_("Rainforest"): ("Af",),
    N_("Monsoon"): ("Am",),
    N_("Savanna"): ("Aw", "As"),
    N_("Desert"): ("BWh", "BWk"),
    N_("Steppe"): ("BSh", "BSk"),
    N_("Mediterranean"): ("Csa", "Csb", "Csc"),
    N_("Humid subtropical"): ("Cfa", "Cwa"),
    N_("Oceanic or upland"): ("Cfb", "Cfc", "Cwb", "Cwc"),
    N_("Continental"): ("Dfa", "Dfb", "Dsa", "Dsb", "Dwa", "Dwb"),
    N_("Subarctic"): ("Dfc", "Dfd", "Dsc", "Dwc", "Dwd"),
    N_("Tundra"): ("ET",),
    N_("Ice cap"): ("EF",),
}
ZONE_NAMES = tuple(ZONES)


@cache
def zone_numbers() -> NDArray[np.intp]:
    """Each land cell's position in `ZONES`."""
    numbers = {code: at for at, codes in enumerate(ZONES.values()) for code in codes}
    found = np.array([numbers[code] for code in land_cells().koppen_zone.tolist()])
    found.setflags(write=False)
    return found
