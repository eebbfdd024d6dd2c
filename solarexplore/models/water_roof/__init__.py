"""A roof under water, beside the same roof dry."""

from solarexplore.models.water_roof.model import WaterRoof

__all__ = ["WaterRoof"]
