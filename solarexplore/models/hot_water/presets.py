"""Typical collectors and households."""

from typing import Any

from solarexplore.models.presets import Presets
from solarexplore.words.text import N_


def _rating(optical: float, loss: float, modifier: float) -> dict[str, Any]:
    return {"optical_efficiency": optical, "loss_coefficient": loss, "incidence_modifier": modifier}


def _household(
    draw: float, area: float, volume: float, start: float | None = None
) -> dict[str, Any]:
    """The flow suits the area."""
    sizes = {"collector_area": area, "tank_volume": volume, "flow_rate": round(0.015 * area, 4)}
    return {"daily_draw": draw, "start_temperature": start, **sizes}


COLLECTORS = Presets(
    "collector",
    N_("Collector"),
    {
        N_("Unglazed black mat"): _rating(0.82, 15.0, 0.05),
        N_("Glazed flat plate"): _rating(0.69, 3.85, 0.2),
        N_("Evacuated tubes"): _rating(0.5, 1.2, 0.05),
    },
)
HOUSEHOLDS = Presets(
    "household",
    N_("Situation"),
    {
        N_("One person"): _household(50.0, 2.0, 0.1),
        N_("A couple"): _household(100.0, 2.0, 0.1),
        N_("Family of four"): _household(200.0, 4.0, 0.3),
        N_("Family of six"): _household(300.0, 4.0, 0.3),
        N_("Heat a tank from cold, no draw"): _household(0.0, 2.0, 0.15, start=288.15),
    },
)
