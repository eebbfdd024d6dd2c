"""Two ways to lay the sky flat, and curves on them that stop at the horizon and at the edges."""

from dataclasses import dataclass

import numpy as np

from solarexplore.physics.constants import Array
from solarexplore.physics.sun import Numbers, cos, sin


@dataclass(frozen=True)
class Panorama:
    """Altitude against azimuth, which runs through one turn from `left`."""

    left: float
    #: Roughly the pixels for each unit of x and of y.
    pixels = (1.0, 3.1)

    def place(self, altitude: Numbers, azimuth: Numbers) -> tuple[Array, Array]:
        """A sun that is down stays on the horizon."""
        x = (azimuth - self.left) % 360 + self.left
        return np.asarray(x), np.asarray(np.maximum(altitude, 0))

    def curve(self, altitudes: Array, azimuths: Array) -> tuple[Array, Array]:
        y, azimuths = above_horizon(altitudes, azimuths)
        x = self.place(y, azimuths)[0]
        for at in np.flatnonzero(np.abs(np.diff(x)) > 170)[::-1]:
            step = x[at + 1] - x[at]
            if abs(step) < 190:  # It passes through the zenith, and comes down on the other side.
                xs, ys = [np.nan], [np.nan]
            else:
                leaves, enters = (self.left, self.left + 360)[:: 1 if step > 0 else -1]
                share = abs(leaves - x[at]) / max(360 - abs(step), 1e-9)
                height = y[at] + share * (y[at + 1] - y[at])
                xs, ys = [leaves, np.nan, enters], [height, np.nan, height]
            x, y = np.insert(x, at + 1, xs), np.insert(y, at + 1, ys)
        return x, y


@dataclass(frozen=True)
class Dome:
    """A map of the sky with north up and east right. The radius is the angle from the zenith."""

    pixels = (1.6, 1.6)

    def place(self, altitude: Numbers, azimuth: Numbers) -> tuple[Array, Array]:
        radius = 90 - np.maximum(altitude, 0)
        return radius * sin(azimuth), radius * cos(azimuth)

    def curve(self, altitudes: Array, azimuths: Array) -> tuple[Array, Array]:
        return self.place(*above_horizon(altitudes, azimuths))


Projection = Panorama | Dome


def above_horizon(altitudes: Array, azimuths: Array) -> tuple[Array, Array]:
    """The part of a track that is up, with a point at each crossing and one NaN in each break.

    >>> above_horizon(np.array([-9.0, -1, 3]), np.array([340.0, 358, 6]))
    (array([nan,  0.,  3.]), array([nan,  0.,  6.]))
    """
    at = np.flatnonzero(np.diff(altitudes >= 0) & ~np.isnan(np.diff(altitudes)))
    share = altitudes[at] / (altitudes[at] - altitudes[at + 1])
    turn = (azimuths[at + 1] - azimuths[at] + 180) % 360 - 180
    azimuths = np.insert(azimuths, at + 1, (azimuths[at] + share * turn) % 360)
    altitudes = np.insert(altitudes, at + 1, 0)
    up = altitudes >= 0
    kept = up | np.append(True, up[:-1])
    return np.where(up, altitudes, np.nan)[kept], np.where(up, azimuths, np.nan)[kept]


def joined(curves: list[tuple[Array, Array]]) -> tuple[Array, Array]:
    """Many curves as one, with breaks between them."""
    x, y = (np.concatenate([np.append(c[part], np.nan) for c in curves]) for part in (0, 1))
    return x, y
