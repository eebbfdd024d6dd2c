"""The page of the sun's path."""

from solarexplore.ui.pages.sun_path.page import SunPathPage as PAGE

__all__ = ["PAGE"]
