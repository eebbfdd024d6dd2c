"""The standard spectrum of sunlight."""

from functools import cache
from pathlib import Path

from solarexplore.data.columns import read_columns
from solarexplore.physics.constants import Array


@cache
def standard_sunlight() -> tuple[Array, Array]:
    """AM1.5G: wavelengths in µm, and irradiance in W/(m²·µm)."""
    columns = read_columns(Path(__file__).with_name("astm_g173.csv"))
    return columns["wavelength_um"], columns["global_tilt_W_m2_um"]
