"""Computed reflectance spectra of smooth surfaces."""

from pathlib import Path

from solarexplore.data.columns import read_columns
from solarexplore.physics.constants import Array
from solarexplore.words.text import N_

COMPUTED = {
    "pdms_on_silver": N_("PDMS on silver (computed)"),
    "silica_on_silver": N_("Silica glass on silver (computed)"),
    "pdms_silica_silver": N_("PDMS and glass on silver (computed)"),
    "hfo2_sio2_photonic_cooler": N_("Seven-layer photonic cooler (computed)"),
    "selective_absorber": N_("Selective solar absorber (computed)"),
    "aluminium_polished": N_("Aluminium mirror (computed)"),
    "copper_polished": N_("Copper mirror (computed)"),
    "water": N_("Deep water (computed)"),
    "black_soot": N_("Soot (computed)"),
}


def reflectance(name: str) -> tuple[Array, Array]:
    """Wavelengths in µm and normal reflectance, for a key of `COMPUTED`."""
    columns = read_columns(Path(__file__).with_name(f"{name}.csv"))
    return columns["wavelength_um"], columns["reflectance"]
