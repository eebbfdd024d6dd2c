"""The picture: the tilted Earth on this date, and the sun's angles at the panel."""

import numpy as np

from solarexplore.models.sun_path import SunPath
from solarexplore.physics.constants import Array
from solarexplore.physics.sun import cos, sin
from solarexplore.physics.transposition import direction
from solarexplore.ui import svg
from solarexplore.ui.pages.sun_path.backdrop import COMPASS
from solarexplore.ui.svg import Point, towards
from solarexplore.words.text import N_, Amount, Voice
from solarexplore.words.units import ANGLE

_EARTH, _RADIUS = (178.0, 88.0), 58
_PANEL, _REACH = (128.0, 310.0), 100
#: The camera's height above the ground in degrees, and how far east of the equator's bearing.
_CAMERA_HEIGHT, _CAMERA_TURN = 22, 55
_KEY = 268


def scene(model: SunPath, voice: Voice) -> str:
    description = N_("The Earth leaning in the sunlight, and the sun's angles at the panel.")
    return svg.picture(
        voice.html(description),
        _earth(model, voice),
        svg.line([(12, 178), (388, 178)], "line"),
        _panel(model, voice),
        height=372,
    )


def _key(y: float, colour: str, name: object, value: object, voice: Voice) -> str:
    swatch = svg.line([(_KEY, y - 11), (_KEY, y + 20)], colour, 4)
    return swatch + svg.label(voice, (_KEY + 9, y), name, value, "start", 14)


def _earth(model: SunPath, voice: Voice) -> str:
    """Seen from the side, with the sun to the left, so that each parallel is a straight line."""
    result = model.result
    north = -result.declination

    def on_globe(latitude: float, hour_angle: float) -> Point:
        centre = towards(_EARTH, north, _RADIUS * float(sin(latitude)))
        return towards(centre, north - 90, _RADIUS * float(cos(latitude) * cos(hour_angle)))

    def parallel(latitude: float) -> list[Point]:
        return [on_globe(latitude, 0), on_globe(latitude, 180)]

    night = [towards(_EARTH, bearing, _RADIUS) for bearing in range(0, 181, 10)]
    lean = [towards(_EARTH, north * step / 4, _RADIUS + 9) for step in range(5)]
    rays = (svg.arrow((66, _EARTH[1] + y), (110, _EARTH[1] + y), 3, "sun") for y in (-36, 0, 36))
    you, (x, y) = on_globe(model.latitude, result.hour_angle), towards(_EARTH, north, _RADIUS + 19)
    return "".join(
        [
            svg.sun((32, _EARTH[1]), 15),
            *rays,
            svg.circle(_EARTH, _RADIUS, "#a8d8f5"),
            svg.polygon(night, "#3d5878"),
            svg.line(parallel(0), "#16222d", dashed=True),
            svg.line(
                [towards(_EARTH, north, reach * (_RADIUS + 13)) for reach in (1, -1)], "ink", 1.5
            ),
            svg.line([_EARTH, towards(_EARTH, 0, _RADIUS + 13)], "muted"),
            svg.line(lean, "radiation", 3),
            svg.text((x, y + 4), voice.html(COMPASS[0]), size=13),
            svg.line(parallel(model.latitude), "heat", 2.5),
            svg.circle(you, 6, "#ffffff"),
            svg.circle(you, 4.5, "heat"),
            _key(58, "radiation", N_("Declination"), Amount(result.declination, ANGLE), voice),
            _key(108, "heat", N_("You, at latitude"), Amount(model.latitude, ANGLE), voice),
        ]
    )


def _panel(model: SunPath, voice: Voice) -> str:
    result = model.result
    camera = 180 - _CAMERA_TURN if model.latitude >= 0 else _CAMERA_TURN
    right, up = direction(0, camera - 90), direction(90 - _CAMERA_HEIGHT, camera + 180)

    def seen(vectors: Array, reach: float) -> list[Point]:
        columns = vectors.reshape(3, -1)
        xs, ys = _PANEL[0] + reach * right @ columns, _PANEL[1] - reach * up @ columns
        return list(zip(xs.tolist(), ys.tolist(), strict=True))

    steps = np.linspace(0, 1, 31)
    bearing, altitude = result.sun_azimuth, result.altitude
    to_sun, normal = direction(altitude, bearing), direction(90 - model.tilt, result.panel_azimuth)
    across, uphill = (
        direction(0, result.panel_azimuth + 90),
        direction(model.tilt, result.panel_azimuth + 180),
    )
    corners = np.transpose(
        [a * across + 0.75 * b * uphill for a, b in ((1, 1), (1, -1), (-1, -1), (-1, 1))]
    )
    parts = [
        svg.polygon(
            seen(direction(0, np.arange(0.0, 360, 10, dtype=float)), _REACH), "evaporation", 0.14
        )
    ]
    for point, name in COMPASS.items():
        ((x, y),) = seen(direction(0, point), _REACH + 14)
        parts.append(svg.text((x, y + 5), voice.html(name), size=13))
    front = normal @ direction(_CAMERA_HEIGHT, camera) > 0
    parts += [
        svg.line(
            [*seen(direction(0, 0), _REACH), _PANEL, *seen(direction(0, bearing), _REACH)], "muted"
        ),
        svg.line(seen(direction(0, bearing * steps), 0.72 * _REACH), "evaporation", 2.5),
        svg.polygon(seen(corners, 30), "accent" if front else "muted", 0.8, outline=True),
        svg.line([_PANEL, *seen(normal, 72)], "ink", 1.5, dashed=True),
    ]
    lit = altitude > model.horizon_altitude
    if altitude > 0:
        (sun,) = seen(to_sun, _REACH + 6)
        parts += [
            svg.line(seen(direction(altitude * steps, bearing), _REACH), "convection", 2.5),
            svg.line([_PANEL, sun], "sun" if lit else "muted", 2.5),
        ]
        if result.incidence_angle < 90:
            between = np.outer(normal, 1 - steps) + np.outer(to_sun, steps)
            parts.append(svg.line(seen(between / np.linalg.norm(between, axis=0), 56), "ink", 2.5))
        parts.append(svg.sun(sun, 9, shining=lit))
    incidence = Amount(result.incidence_angle, ANGLE)
    words = incidence if lit and incidence.value < 90 else N_("none (shade)")
    return "".join(
        [
            *parts,
            _key(222, "convection", N_("Altitude"), Amount(altitude, ANGLE), voice),
            _key(272, "evaporation", N_("Azimuth"), Amount(bearing, ANGLE), voice),
            _key(322, "ink", N_("Incidence angle"), words, voice),
        ]
    )
