"""A log of times and temperatures, from a file or from pasted text."""

from solarexplore.files.measurement.measurement import Measurement
from solarexplore.files.measurement.reader import read_measurement

__all__ = ["Measurement", "read_measurement"]
