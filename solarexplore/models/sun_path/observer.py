"""A place with a way of telling the time, and the sun's tracks across its sky."""

import calendar
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solarexplore.physics import ephemeris, sun
from solarexplore.physics.constants import Array
from solarexplore.words.calendar import MONTH_STARTS

#: At an almanac's sunrise the sun's centre is this far down: its radius, and the air's refraction.
ALMANAC_HORIZON = -0.8333
# Hours from noon, crowded around it: a sun near the zenith swings through the compass in minutes.
_AROUND_NOON = 12 * np.sinh(np.linspace(-4, 4, 121)) / np.sinh(4)


class Track(NamedTuple):
    """Places of the sun, in degrees, and the time of day at each."""

    hours: Array
    altitudes: Array
    azimuths: Array


class Clock(NamedTuple):
    longitude: float
    utc_offset: float
    year: int


@dataclass(frozen=True)
class Observer:
    """Keeps solar time by the closed formulas or, with a `clock`, clock time by NREL's SPA."""

    latitude: float
    clock: Clock | None = None

    @property
    def in_leap_year(self) -> bool:
        return self.clock is not None and calendar.isleap(self.clock.year)

    @property
    def horizon(self) -> float:
        """The altitude of the sun's centre at sunrise."""
        return ALMANAC_HORIZON if self.clock else 0.0

    def declination_and_lead(self, day: int, hour: float) -> tuple[float, float]:
        """The declination, and the hours by which solar time is ahead of the observer's."""
        if self.clock is None:
            return float(sun.declination(day)), 0.0
        longitude, utc_offset, year = self.clock
        hours = 24 * (day - 1) + hour
        declination, lead = ephemeris.declination_and_lead(year, hours, longitude, utc_offset)
        return float(declination), float(lead)

    def position(self, day: sun.Numbers, hour: sun.Numbers) -> tuple[Array, Array]:
        """Altitude and azimuth."""
        if self.clock is None:
            return sun.position(self.latitude, sun.declination(day), sun.hour_angle(hour))
        longitude, utc_offset, year = self.clock
        hours = 24 * (day - 1) + hour
        return ephemeris.clock_position(self.latitude, longitude, utc_offset, year, hours)

    def noon(self, day: int) -> float:
        return 12 - self.declination_and_lead(day, 12)[1]

    def daylight(self, day: int) -> tuple[float | None, float | None, float]:
        """Sunrise and sunset, each `None` if the sun does not cross the horizon, and day length."""
        crossings, length = [], 0.0
        for side in (-1, 1):
            hour = self.noon(day)
            for _ in range(3):  # The declination drifts between noon and the crossing.
                declination, lead = self.declination_and_lead(day, hour)
                half = float(sun.sunset_hour_angle(self.latitude, declination, self.horizon)) / 15
                hour += (12 - lead + side * half - hour + 12) % 24 - 12 if half < 12 else 0
            crossings.append(hour % 24 if 0 < half < 12 else None)
            length += half
        return crossings[0], crossings[1], length

    def day_track(self, day: int) -> Track:
        """From midnight to midnight."""
        hours = np.unique([0, *(self.noon(day) + _AROUND_NOON) % 24, 24])
        return Track(hours, *self.position(day, hours))

    def twenty_firsts(self) -> list[int]:
        """The day of the year of each month's 21st."""
        return [day + 20 + (self.in_leap_year and day > 59) for day in MONTH_STARTS]

    def hour_track(self, hour: int) -> Track:
        """One time of day through the year: an arc by the sun, a figure of eight by the clock."""
        days = np.linspace(1, 366.25, 74).round() if self.clock else np.linspace(172, 355, 25)
        return Track(np.full(len(days), float(hour)), *self.position(days, hour))
