"""Years of hourly weather: their normal form, the bundled ones, and the readers."""

from solarexplore.files.weather.building import build_weather, sun_positions, top_of_atmosphere
from solarexplore.files.weather.bundle import bundled_weather
from solarexplore.files.weather.reader import parse_weather, read_weather
from solarexplore.files.weather.year import HOURS, Weather, hours_of

__all__ = [
    "HOURS",
    "Weather",
    "build_weather",
    "bundled_weather",
    "hours_of",
    "parse_weather",
    "read_weather",
    "sun_positions",
    "top_of_atmosphere",
]
