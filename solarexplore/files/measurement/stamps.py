"""Clock times, with or without dates, as seconds."""

import re
from collections.abc import Sequence

import numpy as np

from solarexplore.files.tables.cells import DATE
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError
from solarexplore.words.text import N_, Message

_STAMP = re.compile(
    rf"(?:(?P<date>{DATE}),?(?: +|T))?(?P<early_half>[上下]午)? ?"
    r"(?P<first>\d{1,3}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?"
    r"(?:(?:[.,]|:(?=\d{3}))(?P<part>\d+))?"
    r" ?(?P<half>[ap]\.?m\.?|[上下]午)? ?(?:Z|(?P<zone>[+-]\d\d):?(?P<zone_minutes>\d\d))?",
    re.IGNORECASE | re.ASCII,
)
_DAY = 86400


def clock_name(stamps: Sequence[str]) -> Message | None:
    """What to call stamps that can be read in only one way."""
    for match in filter(None, map(_STAMP.fullmatch, stamps)):
        if match["date"]:
            return N_("dates and times")
        if match["third"]:
            return N_("hours:minutes:seconds")
        if match["half"] or match["early_half"]:
            return N_("hours:minutes")
    return None


def clock_form(stamps: Sequence[str]) -> str | None:
    """ "h:min" or "min:s", by what the first two numbers are; `None` if "10:05" could be either."""
    if clock_name(stamps):
        return "h:min"
    found = filter(None, map(_STAMP.fullmatch, stamps))
    return "min:s" if any(match["part"] or int(match["first"]) > 24 for match in found) else None


def stamp_seconds(stamps: Sequence[str], form: str) -> Array:
    """Seconds from an arbitrary zero, with NaN for a stamp that cannot be read.

    >>> stamp_seconds(["11:59 PM", "12:01 AM"], "h:min").tolist()
    [86340.0, 86460.0]
    """
    seconds, dates = np.full(len(stamps), np.nan), []
    for at, match in enumerate(map(_STAMP.fullmatch, stamps)):
        if match:
            seconds[at] = _seconds(match, form)
            dates.append(match["date"])
    if not dates or not all(dates):
        return unwrapped(seconds, _DAY if form == "h:min" else 3600)
    seconds[np.isfinite(seconds)] += _DAY * _days(dates)
    return seconds


def unwrapped(seconds: Array, dial: float) -> Array:
    """A clock that falls back by most of its dial has passed midnight, or the full hour."""
    known, seconds = np.isfinite(seconds), seconds.copy()
    steps = np.diff(seconds[known], prepend=seconds[known][:1])
    seconds[known] += dial * np.cumsum(steps < -0.6 * dial)
    return seconds


def _seconds(match: re.Match[str], form: str) -> float:
    _, early_half, one, two, third, digits, half, zone, zone_minutes = match.groups()
    first, second, part = int(one), int(two), float("." + digits) if digits else 0.0
    if form == "min:s" and not third:
        return 60 * first + second + part
    if half := half or early_half:
        first = first % 12 + 12 * (half[0] in "pP下")
    if zone:
        first -= int(zone)
        second -= int(zone[0] + zone_minutes)
    return 3600 * first + 60 * second + int(third or 0) + part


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
