"""How hot does it get in the sun?"""

from solarexplore.ui.pages.lit_object.page import LitObjectPage as PAGE

__all__ = ["PAGE"]
