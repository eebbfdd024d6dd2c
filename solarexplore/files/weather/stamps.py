"""Dates and times of day, as weather files and the spreadsheets that save them spell them."""

import datetime
import re
from functools import lru_cache

from solarexplore.words.calendar import MONTHS

_MONTH_NUMBERS = {name.lower(): number for number, name in enumerate(MONTHS, 1)}
_TIME = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*([ap])?", re.IGNORECASE)
_PACKED = re.compile(r"(\d{4})(\d\d)(\d\d)(?::?(\d\d)(\d\d))?")
_SERIAL = re.compile(r"(\d{5})(?:[.,](\d+))?")
_SPREADSHEET_EPOCH = datetime.date(1899, 12, 30)


@lru_cache(maxsize=1)
def date_of(cell: str) -> tuple[int, int, int]:
    """Year, month and day, or a `ValueError`. A day written before its month comes out swapped.

    >>> date_of("06/21/1999"), date_of("1999-06-21 01:00"), date_of("21-Jun-99")
    ((1999, 6, 21), (1999, 6, 21), (99, 6, 21))
    """
    text = cell.strip().lower()
    if packed := _PACKED.fullmatch(text):
        return int(packed[1]), int(packed[2]), int(packed[3])
    if serial := _SERIAL.fullmatch(text):
        date = _SPREADSHEET_EPOCH + datetime.timedelta(int(serial[1]))
        return date.year, date.month, date.day
    text = _TIME.split(text)[0]
    numbers = [int(digits) for digits in re.findall(r"\d{1,4}", text)]
    if name := re.search("|".join(_MONTH_NUMBERS), text):
        day, year = numbers[::-1] if numbers and numbers[0] > 31 else numbers
        return year, _MONTH_NUMBERS[name[0]], day
    first, second, third = numbers
    return (first, second, third) if first > 31 else (third, first, second)


def time_of(cell: str) -> float:
    """Hours since midnight, or a `ValueError`.

    >>> time_of("24:00:00"), time_of("1:30 PM"), time_of("20180101:0630")
    (24.0, 13.5, 6.5)
    """
    if (packed := _PACKED.fullmatch(cell.strip())) and packed[4]:
        return int(packed[4]) + int(packed[5]) / 60
    if serial := _SERIAL.fullmatch(cell.strip()):
        return round(float(f"0.{serial[2] or 0}") * 1440) / 60
    if not (time := _TIME.search(cell)):
        raise ValueError(cell)
    hour = int(time[1])
    if time[4]:
        hour = hour % 12 + 12 * (time[4].lower() == "p")
    return hour + round(int(time[2]) + int(time[3] or 0) / 60) / 60
