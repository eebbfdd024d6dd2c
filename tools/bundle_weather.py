"""Rebuild the bundled years: `python -m tools.bundle_weather FOLDER`.

FOLDER holds one original file for each place, named like `tucson.epw.gz`.
"""

import sys
from pathlib import Path

from solarexplore.data.places import PLACES
from solarexplore.files.weather import read_weather
from solarexplore.files.weather.bundle import store_weather

if __name__ == "__main__":
    for key in PLACES:
        (original,) = Path(sys.argv[1]).glob(f"{key}.*")
        store_weather(key, weather := read_weather(original))
        print(key, weather, *weather.notes)
