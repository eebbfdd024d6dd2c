"""What the surface's spectrum chart draws."""

from functools import partial

import numpy as np

from solarexplore.models.surface import Surface
from solarexplore.models.surface.steps import move_edge, move_level
from solarexplore.ui.charts import Line, Points, Series, under
from solarexplore.words.text import N_


def step(model: Surface) -> Line:
    result = model.result
    return Line(result.wavelengths, result.spectral_emissivity, N_("This surface"), "ink")


def spectrum(model: Surface) -> list[Series]:
    result = model.result
    x, share = result.wavelengths, result.spectral_emissivity
    return [
        step(model),
        under(x, result.source_curve, N_("Light in"), "sun", 0.25),
        under(x, result.source_curve * share, N_("Absorbed"), "sun", 0.9),
        under(x, result.surface_curve, N_("Black-body glow"), "radiation", 0.25),
        under(x, result.surface_curve * share, N_("Emitted"), "radiation", 0.8),
        _handles(model),
    ]


def _handles(model: Surface) -> Points:
    """One in the middle of each level, numbered as its band, then one on each edge."""
    edges, levels = np.array(model.band_edges), np.array(model.band_emissivities)
    ends = np.r_[model.result.wavelengths[0], edges, model.result.wavelengths[-1]]
    return Points(
        np.r_[np.sqrt(ends[:-1] * ends[1:]), edges],
        np.r_[levels, (levels[:-1] + levels[1:]) / 2],
        colour="accent",
        names=[*range(1, len(levels) + 1), *[""] * len(edges)],
        nudge=(4, -6),
        on_drag=partial(_dragged, model),
    )


def _dragged(model: Surface, at: int, wavelength: float, level: float) -> None:
    bands = len(model.band_emissivities)
    if at < bands:
        move_level(model, at, level)
    elif at - bands < len(model.band_edges):
        move_edge(model, at - bands, wavelength)
