"""Reading should cost in proportion to a file's size."""

from collections.abc import Iterator

import numpy as np

from benchmarks import Comparison, race
from solarexplore.files.spectra import parse_spectrum


def _spectrum(points: int) -> bytes:
    rows = (f"{nm:.4f},{50 + nm % 7:.3f}" for nm in np.linspace(300, 2500, points))
    return "\n".join(["nm,%R", *rows]).encode()


def measure() -> Iterator[Comparison]:
    usual, large = _spectrum(5000), _spectrum(50_000)
    times = race(lambda: parse_spectrum("a", large), lambda: parse_spectrum("a", usual), 7)
    yield Comparison("Reading 50,000 points", "5,000 points", *times, 13)
