"""Where on Earth a surface cools or heats best."""

from solarexplore.models.climate_map.model import ClimateMap

__all__ = ["ClimateMap"]
