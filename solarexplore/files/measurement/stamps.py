"""Clock times, with or without dates, as seconds."""

import re
from collections.abc import Sequence

import numpy as np

from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError
from solarexplore.words.text import N_

_STAMP = re.compile(
    r"(?:(?P<date>\d+[-/.年]\w+[-/.月]\d+日?),?[ T])?"
    r"(?P<first>\d{1,3}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?(?P<part>[.,]\d+)?"
    r" ?(?P<half>[ap]m)? ?(?:Z|(?P<zone>[+-]\d\d):?(?P<zone_minutes>\d\d))?",
    re.IGNORECASE,
)
_DAY = 86400


def clock_form(stamps: Sequence[str]) -> str | None:
    """ "h:min" or "min:s", by what the first two numbers are; `None` if "10:05" could be either."""
    found = [match for stamp in stamps if (match := _STAMP.fullmatch(stamp))]
    if any(match["third"] or match["half"] or match["date"] for match in found):
        return "h:min"
    return "min:s" if any(match["part"] or int(match["first"]) > 24 for match in found) else None


def stamp_seconds(stamps: Sequence[str], form: str) -> Array:
    """Seconds from an arbitrary zero, with NaN for a stamp that cannot be read.

    >>> stamp_seconds(["11:59 PM", "12:01 AM"], "h:min").tolist()
    [86340.0, 86460.0]
    """
    found = [_STAMP.fullmatch(stamp) for stamp in stamps]
    seconds = np.array([_seconds(match, form) if match else np.nan for match in found])
    known = [match for match in found if match]
    readable = np.isfinite(seconds)
    if known and all(match["date"] for match in known):
        seconds[readable] += _DAY * _days([match["date"] for match in known])
    elif known:
        # A clock that falls back by most of its dial has passed midnight, or the full hour.
        dial = _DAY if form == "h:min" else 3600
        steps = np.diff(seconds[readable], prepend=seconds[readable][0])
        seconds[readable] += dial * np.cumsum(steps < -0.6 * dial)
    return seconds


def _seconds(match: re.Match[str], form: str) -> float:
    first, second = int(match["first"]), int(match["second"])
    part = float(match["part"].replace(",", ".")) if match["part"] else 0.0
    if form == "min:s" and not match["third"]:
        return 60 * first + second + part
    if half := match["half"]:
        first = first % 12 + 12 * (half.lower() == "pm")
    if zone := match["zone"]:
        first -= int(zone)
        second -= int(zone[0] + match["zone_minutes"])
    return 3600 * first + 60 * second + int(match["third"] or 0) + part


def _days(dates: Sequence[str]) -> Array:
    """Day numbers. Of the ways to read 01/02, the one that keeps the log shortest is taken."""
    from dateutil.parser import parse

    distinct, readings = list(dict.fromkeys(dates)), []
    if len(distinct) == 1:
        return np.zeros(len(dates))
    for order in ({"dayfirst": False}, {"dayfirst": True}, {"yearfirst": True}):
        try:
            texts = (re.sub("[年月]", "-", date).rstrip("日") for date in distinct)
            readings.append([parse(text, None, **order).toordinal() for text in texts])
        except (ValueError, OverflowError):
            continue
    if not readings:
        raise InputError(N_("The dates cannot be read. Write them like 2026-06-21."))
    by_date = dict(zip(distinct, min(readings, key=np.ptp), strict=True))
    return np.array([by_date[date] for date in dates], dtype=float)
