"""Can a surface stay colder than the air in full sun?"""

from solarexplore.ui.pages.sky_cooling.page import SkyCoolingPage as PAGE

__all__ = ["PAGE"]
