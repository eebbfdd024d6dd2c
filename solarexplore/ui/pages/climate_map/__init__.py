"""Where on Earth does this surface cool or heat best?"""

from solarexplore.ui.pages.climate_map.page import ClimateMapPage as PAGE

__all__ = ["PAGE"]
