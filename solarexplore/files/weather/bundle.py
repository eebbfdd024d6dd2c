"""The bundled years, stored so that NumPy alone loads them in milliseconds."""

import json
from functools import lru_cache

import numpy as np

from solarexplore.data.places import PLACES, WEATHER_FOLDER
from solarexplore.files.notes import notes_from_json, notes_to_json
from solarexplore.files.weather.year import COLUMNS, SITE, Weather

_SCALES = np.array([[10**kind.decimals] for kind in COLUMNS.values()])


@lru_cache(maxsize=len(PLACES))
def bundled_weather(key: str) -> Weather:
    """The year of one of `PLACES`."""
    with np.load(WEATHER_FOLDER / f"{key}.npz") as stored:
        about, rows = json.loads(stored["about"].item()), stored["columns"] / _SCALES
    about["notes"] = notes_from_json(about["notes"])
    return Weather(name=PLACES[key].name, **about, **dict(zip(COLUMNS, rows, strict=True)))


def store_weather(key: str, weather: Weather) -> None:
    """Write what `bundled_weather` reads."""
    about = {name: getattr(weather, name) for name in SITE}
    about["notes"] = notes_to_json(weather.notes)
    rows = np.rint([getattr(weather, name) for name in COLUMNS] * _SCALES).astype(np.int32)
    np.savez_compressed(WEATHER_FOLDER / f"{key}.npz", about=json.dumps(about), columns=rows)
