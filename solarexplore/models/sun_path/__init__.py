"""Where the sun is, and which way a panel should face."""

from solarexplore.models.sun_path.model import SunPath

__all__ = ["SunPath"]
