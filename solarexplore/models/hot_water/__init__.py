"""A solar water heater, through a day and a year."""

from solarexplore.models.hot_water.model import HotWater

__all__ = ["HotWater"]
