"""Yearly means of the weather in every land cell of 1° by 1°."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solarexplore.physics.constants import ZERO_CELSIUS, Array


class Cells(NamedTuple):
    """Read-only columns, in the order of the file's, with an entry for each cell."""

    latitude: Array  # of the centre
    longitude: Array
    land_fraction: Array
    elevation: Array  # m
    air_temperature: Array  # K
    lowest_temperature: Array  # K, on record
    highest_temperature: Array  # K, on record
    specific_humidity: Array  # kg/kg
    sunshine: Array  # W/m² on level ground, over day and night
    wind_speed: Array  # m/s, root mean square
    koppen_zone: NDArray[np.str_]


@cache
def land_cells() -> Cells:
    rows = Path(__file__).with_name("world_climate_1deg.csv").read_text("utf-8").splitlines()[1:]
    numbers = np.loadtxt(rows, delimiter=",", usecols=range(10)).T.copy()
    numbers[4:7] += ZERO_CELSIUS
    numbers[7] /= 1000
    zones = np.array([row.rpartition(",")[2] for row in rows])
    for array in (numbers, zones):
        array.setflags(write=False)
    return Cells._make([*numbers, zones])
