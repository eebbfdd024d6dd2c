"""A level surface that radiates to the sky."""

from solarexplore.models.sky_cooling.model import SkyCooling

__all__ = ["SkyCooling"]
