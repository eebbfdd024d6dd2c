"""How much of my hot water can the sun give?"""

from solarexplore.ui.pages.hot_water.page import HotWaterPage as PAGE

__all__ = ["PAGE"]
