"""One update of the surface against adaptive quadrature, and how reading a spectrum scales."""

import itertools
from collections.abc import Iterator

import numpy as np
from scipy import constants, integrate, optimize

import solarexplore as se
from benchmarks import Comparison, race
from solarexplore.files.spectra import parse_spectrum


def measure() -> Iterator[Comparison]:
    surface, edges = se.Surface(), itertools.cycle([2.0, 3.0])
    second = constants.h * constants.c / constants.k * 1e6

    def ours() -> float | None:
        surface.update(band_edges=[next(edges)])
        return surface.result.equilibrium_temperature

    def average(kelvin: float) -> float:
        x = second / surface.band_edges[0] / kelvin
        beyond = 15 / np.pi**4 * integrate.quad(lambda t: t**3 / np.expm1(t), 0, x)[0]
        return np.dot(surface.band_emissivities, [1 - beyond, beyond])

    def theirs() -> float:
        gain, b = 1000 * average(5800), average(300) * constants.sigma
        return optimize.brentq(lambda t: gain - 8 * (t - 293.15) - b * (t**4 - 273.15**4), 1, 6000)

    np.testing.assert_allclose(ours(), theirs(), atol=1e-6)
    peer = "`quad` and Brent, without curves"
    yield Comparison("Surfaces: update with curves", peer, *race(ours, theirs, 301), 5)

    def file(points: int) -> bytes:
        rows = (f"{300 + at / 50:.2f},{50 + at % 9:.3f}\n" for at in range(points))
        return "".join(["nm,%R\n", *rows]).encode()

    long, short = file(100_000), file(10_000)
    times = race(
        lambda: parse_spectrum("long.csv", long),
        lambda: [parse_spectrum("short.csv", short) for _ in range(10)],
        3,
    )
    yield Comparison("Reading 100,000 points", "ten files of 10,000", *times, 1.5)
