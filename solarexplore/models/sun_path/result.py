"""The sun at one moment, and through that day."""

from dataclasses import dataclass

import numpy as np

from solarexplore.models.result import Result, output
from solarexplore.models.sun_path.observer import Observer
from solarexplore.physics import sun
from solarexplore.physics.constants import Array
from solarexplore.words.text import N_, Amount, Message
from solarexplore.words.units import ANGLE, FLUX, HOURS, PLAIN

#: No country's clocks are further than this many hours from the sun.
_FURTHEST_CLOCK = 4


@dataclass(frozen=True, eq=False, kw_only=True, repr=False)
class SunPathResult(Result):
    """Times are in the model's own `time_basis`, except for `solar_time`."""

    declination: float = output(N_("Declination"), ANGLE)
    solar_time: float = output(N_("Solar time"), HOURS)
    hour_angle: float = output(N_("Hour angle"), ANGLE)
    altitude: float = output(N_("Altitude of the sun"), ANGLE)
    sun_azimuth: float = output(N_("Azimuth of the sun"), ANGLE)
    sunrise: float | None = output(N_("Sunrise"), HOURS)
    sunset: float | None = output(N_("Sunset"), HOURS)
    day_length: float = output(N_("Day length"), HOURS)
    incidence_angle: float = output(N_("Incidence angle on the panel"), ANGLE)
    air_mass: float | None = output(N_("Air mass"), PLAIN)
    flat_air_mass: float | None = output(N_("Air mass for a flat Earth, 1/cos z"), PLAIN)
    clear_beam: float = output(N_("Beam of a clear day, facing the sun"), FLUX)

    hours: Array = output(N_("Time of day"), HOURS)
    altitudes: Array = output(N_("Altitude of the sun"), ANGLE)
    sun_azimuths: Array = output(N_("Azimuth of the sun"), ANGLE)
    incidence_angles: Array = output(N_("Incidence angle on the panel"), ANGLE)

    observer: Observer
    #: The panel's, with `None` resolved.
    panel_azimuth: float


def sun_at(
    observer: Observer, day: int, hour: float, tilt: float, azimuth: float, horizon_altitude: float
) -> SunPathResult:
    declination, lead = observer.declination_and_lead(day, hour)
    solar_time = (hour + lead) % 24 if lead else hour
    altitude, sun_azimuth = map(float, observer.position(day, hour))
    air_mass = float(sun.air_mass(altitude)) if altitude > 0 else None
    sunrise, sunset, day_length = observer.daylight(day)
    hours = np.linspace(0, 24, 97)
    altitudes, azimuths = observer.position(day, hours)
    return SunPathResult(
        declination=declination,
        solar_time=solar_time,
        hour_angle=float(sun.hour_angle(solar_time)),
        altitude=altitude,
        sun_azimuth=sun_azimuth,
        sunrise=sunrise,
        sunset=sunset,
        day_length=day_length,
        incidence_angle=float(sun.incidence_angle(altitude, sun_azimuth, tilt, azimuth)),
        air_mass=air_mass,
        flat_air_mass=1 / float(sun.sin(altitude)) if altitude > 1e-6 else None,
        clear_beam=sun.clear_beam(air_mass) if air_mass and altitude > horizon_altitude else 0.0,
        hours=hours,
        altitudes=altitudes,
        sun_azimuths=azimuths,
        incidence_angles=sun.incidence_angle(altitudes, azimuths, tilt, azimuth),
        observer=observer,
        panel_azimuth=azimuth,
        warnings=_warnings(lead),
    )


def _warnings(lead: float) -> tuple[Message, ...]:
    if abs(lead) < _FURTHEST_CLOCK:
        return ()
    return (
        N_(
            "This clock is {gap} away from the sun. Check the time zone, and that a longitude west "
            "of Greenwich is negative.",
            gap=Amount(abs(lead), HOURS, digits=2),
        ),
    )
