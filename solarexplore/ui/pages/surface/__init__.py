"""Why does shiny metal get hotter than white paint?"""

from solarexplore.ui.pages.surface.page import SurfacePage as PAGE

__all__ = ["PAGE"]
