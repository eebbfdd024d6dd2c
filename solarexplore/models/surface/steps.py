"""Steps to start from, and the changes that a reader makes to one."""

import math
from itertools import pairwise
from typing import Any

from solarexplore.data.surfaces import surfaces
from solarexplore.models.presets import Presets
from solarexplore.models.surface.model import Surface
from solarexplore.physics.surfaces import matching_levels
from solarexplore.words.text import N_

#: Nearly all sunlight lies below this wavelength in µm, and nearly all everyday heat above it.
_BETWEEN = 3.0
_SUN, _ROOM = 5800.0, 300.0
#: The part of the spectrum in µm where a new edge may go.
_USEFUL = 0.3, 40.0


def _step(edges: tuple[float, ...], levels: tuple[float, ...]) -> dict[str, Any]:
    return {"band_edges": edges, "band_emissivities": levels}


def tabulated_step(name: str) -> dict[str, Any]:
    """Two bands that give a tabulated surface's values, in sunlight and at room temperature.

    >>> tabulated_step("black_chrome")["band_emissivities"]
    (0.887, 0.09)
    """
    surface = surfaces()[name]
    levels = matching_levels(surface.absorptivity, surface.emissivity, _BETWEEN, _SUN, _ROOM)
    return _step((_BETWEEN,), tuple(levels.round(3).tolist()))


def surface_presets() -> Presets:
    ideal = {
        N_("Ideal solar absorber"): _step((2.5,), (1.0, 0.0)),
        N_("Ideal sky cooler"): _step((8.0, 13.0), (0.0, 1.0, 0.0)),
        N_("Grey: the same at all wavelengths"): _step((), (0.5,)),
    }
    tabulated = {surface.label: tabulated_step(name) for name, surface in surfaces().items()}
    return Presets("surface", N_("Surface"), tabulated | ideal)


def split_band(model: Surface) -> None:
    """Add an edge in the middle of the widest band, which leaves the surface as it is."""
    edges, levels = model.band_edges, model.band_emissivities
    ends = [min(max(edge, _USEFUL[0]), _USEFUL[1]) for edge in (0, *edges, math.inf)]
    at, (low, high) = max(enumerate(pairwise(ends)), key=lambda band: band[1][1] / band[1][0])
    edge = float(f"{math.sqrt(low * high):.2g}")
    model.update(**_step((*edges[:at], edge, *edges[at:]), (*levels[: at + 1], *levels[at:])))


def drop_band(model: Surface) -> None:
    """Remove the last band and its edge."""
    if model.band_edges:
        model.update(**_step(model.band_edges[:-1], model.band_emissivities[:-1]))


def move_edge(model: Surface, at: int, wavelength: float) -> None:
    """Take an edge to a round wavelength, stopping short of its neighbours and the chart's ends."""
    edges, shown = model.band_edges, model.result.wavelengths
    low, high = (max(shown[0], 0.01), *edges, min(shown[-1], 1000))[at : at + 3 : 2]
    moved = float(f"{min(max(wavelength, low * 1.06), high / 1.06):.2g}")
    if low < moved < high:
        model.band_edges = (*edges[:at], moved, *edges[at + 1 :])


def move_level(model: Surface, at: int, level: float) -> None:
    levels = model.band_emissivities
    model.band_emissivities = (*levels[:at], round(min(max(level, 0), 1), 2), *levels[at + 1 :])
