"""Whether reading a spectrum takes time in proportion to its points."""

from collections.abc import Iterator

from benchmarks import Comparison, race
from solarexplore.files.spectra import parse_spectrum


def measure() -> Iterator[Comparison]:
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
