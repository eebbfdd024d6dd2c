"""How much does water cool a roof?"""

from solarexplore.ui.pages.water_roof.page import WaterRoofPage as PAGE

__all__ = ["PAGE"]
