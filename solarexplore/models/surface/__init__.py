"""A surface that treats sunlight and heat radiation differently."""

from solarexplore.models.surface.model import Surface

__all__ = ["Surface"]
