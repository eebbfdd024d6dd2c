"""The control for a day of the year, whose box holds a date."""

import re
from functools import partial
from typing import Any

from solarexplore.models.base import Model
from solarexplore.models.weather_parameter import DayOfYear
from solarexplore.ui.controls.fields import NumberField
from solarexplore.ui.controls.parameters import Bound, control_for, setter
from solarexplore.ui.kit import Kit
from solarexplore.ui.views import View
from solarexplore.words.calendar import MONTH_LENGTHS, MONTH_STARTS, MONTHS, date_words
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Voice


def parse_date(text: str, voice: Voice) -> int:
    """The day of the year from its number, or from a date with its month in words.

    >>> [parse_date(text, Voice()) for text in ("172", "21 Jun", "june 21st")]
    [172, 172, 172]
    """
    typed = "".join(text[:100].lower().split())
    if typed.isdecimal():
        return int(typed)
    for day in range(1, 366):
        if typed == "".join(voice.say(date_words(day)).lower().split()):
            return day
    numbers = re.findall(r"\d+", typed)
    words = re.findall(r"[a-z]{3,}", re.sub(r"\d+(st|nd|rd|th)?", " ", typed))
    if len(numbers) == len(words) == 1:
        for name, start, length in zip(MONTHS, MONTH_STARTS, MONTH_LENGTHS, strict=True):
            if words[0].startswith(name.lower()) and 1 <= int(numbers[0]) <= length:
                return start + int(numbers[0]) - 1
    raise InputError(
        N_(
            "“{text}” is not a date of the 365-day year. Write it like {example}.",
            text=excerpt(text),
            example=date_words(172),
        )
    )


class DateField(NumberField):
    def _typed(self, text: str) -> None:
        self._enter(parse_date(text, self._kit.voice))

    def _text(self, value: float) -> str:
        return self._kit.voice.say(date_words(int(value)))


@control_for.register
def _day(parameter: DayOfYear, model: Model[Any], kit: Kit) -> View:
    enter = setter(model, parameter)
    field = DateField(kit, parameter.label, parameter.explanation, parameter.range, enter)
    return Bound(field, partial(getattr, model, parameter.name))
