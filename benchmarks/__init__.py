"""Speed as ratios to peers measured in the same run. Each `bench_*.py` has a `measure()`."""

import statistics
import time
from collections.abc import Callable
from typing import NamedTuple


class Comparison(NamedTuple):
    """Our figure and the peer's, in `unit`, and the largest ratio that meets the target."""

    name: str
    peer: str
    ours: float
    theirs: float
    target: float
    unit: str = "ms"


def race(
    ours: Callable[[], object], theirs: Callable[[], object], rounds: int = 21
) -> tuple[float, float]:
    """Median milliseconds of two calls, taken in turns after one warm-up each."""
    times: tuple[list[float], list[float]] = ([], [])
    for _ in range(rounds + 1):
        for call, record in zip((ours, theirs), times, strict=True):
            start = time.perf_counter()
            call()
            record.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[0][1:]), statistics.median(times[1][1:])
