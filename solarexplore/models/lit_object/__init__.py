"""An object in a beam of light."""

from solarexplore.models.lit_object.model import LitObject

__all__ = ["LitObject"]
