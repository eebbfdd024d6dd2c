"""Spectra, and the files that instruments and spreadsheets keep them in."""

from solarexplore.files.spectra.reader import parse_spectrum, read_spectrum, spectrum_csv
from solarexplore.files.spectra.spectrum import MOST_POINTS, QUANTITIES, Spectrum

__all__ = [
    "MOST_POINTS",
    "QUANTITIES",
    "Spectrum",
    "parse_spectrum",
    "read_spectrum",
    "spectrum_csv",
]
