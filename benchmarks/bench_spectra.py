"""Whether reading a spectrum or a log takes time in proportion to its rows."""

import tempfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path

from benchmarks import Comparison, race
from solarexplore.files.measurement import read_measurement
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
    with tempfile.TemporaryDirectory() as folder:
        hours, hour = _log(Path(folder, "long.csv"), 36_000), _log(Path(folder, "short.csv"), 3600)
        times = race(
            lambda: read_measurement(hours), lambda: [read_measurement(hour) for _ in range(10)], 5
        )
    yield Comparison("Reading a log of 36,000 dates and times", "ten logs of 3,600", *times, 1.5)


def _log(path: Path, seconds: int) -> Path:
    start = datetime(2026, 6, 21, 8)
    rows = (f"{start + timedelta(seconds=at)},{35 - 15 * 0.998**at:.2f}\n" for at in range(seconds))
    path.write_text("".join(["Time,Temp (C)\n", *rows]))
    return path
