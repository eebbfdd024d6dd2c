"""What a log's headers say about their columns."""

import re
from collections.abc import Mapping

CLOCK_WORDS = {"h:min": r"hh?:mm", "min:s": r"mm?:ss|min:s(?:ec)?"}
TIME_WORDS = {
    "ms": r"ms|millis(?:econds?)?|毫秒",
    "s": r"s|secs?|seconds?|秒",
    "min": r"mins?|minutes?|分钟?",
    "h": r"h|hrs?|hours?|小时|^时$",
    "d": r"days|^day|(?<=[(\[/])d(?:ay)?|天$|天(?=\))|^日$",
}
_TEMPERATURE_WORDS = {
    "C": r"(?:deg|temp|o)?c|℃|celsius|centigrade|摄氏度?",
    "F": r"(?:deg|temp|o)?f|℉|fahrenheit|华氏度?",
    "K": r"k|kelvin|开尔文",
}
#: Letters that name a probe or its type, and so are no units.
_NAMING_LETTER = re.compile(
    r"(?:\b(?:type?|probe|sensor|channel|ch|sample|thermocouple|tc)\d*[ _-]|热电偶 ?)[a-z]\b"
    r"|\bk[ -]?(?:type?|thermo|tc\b|型|热电偶)",
    re.IGNORECASE,
)

says_time = re.compile(r"(?i)time|elapsed|zeit|时间|时刻").search
says_date = re.compile(r"(?i)date|datum|日期").search
says_difference = re.compile(r"(?i)[Δ∆]|delta|\brise\b|differen|温升|温差").search
#: A count of rows.
is_counter = re.compile(
    r"(?i)#|no?\.?|nr\.?|id|index|row|sample|reading|序号|编号"
    r"|(?:scan|sweep|record)(?: (?:#|no\.?|number|rn))?"
).fullmatch
#: A column that says which sensor each row is from.
is_sensor = re.compile(
    r"(?i)(?:sensor|channel|ch|probe|device|传感器|通道)[ _]?(?:id|name|no\.?|number|#|号)?"
).fullmatch
#: A temperature that is logged beside the object's.
is_surroundings = re.compile(
    r"(?i)(?<![a-z])(?:t?air|t?amb|ambient|room|cjc?|ref|reference|ptemp|internal|dew)(?![a-z])"
    r"|junction|环境|空气|气温|室温|冷端"
).search
#: A header such as "T_plate" or "Channel 1", with no unit that would rule a temperature out.
may_be_temperature = re.compile(
    r"(?i)(?:t[_ ]|(?:t|tc|ch) ?\d|tc\b|thermo|channel|probe|sensor|通道|热电偶)[^(\[/%]*"
).fullmatch
_says_temperature = re.compile(r"(?i)temp|温度|°|℃|℉").search


def names_temperature(header: str) -> bool:
    return bool(_says_temperature(header) or temperature_unit(header))


def temperature_unit(header: str) -> str | None:
    """ "C", "F" or "K".

    >>> temperature_unit("T/K"), temperature_unit("Thermocouple K")
    ('K', None)
    """
    return unit_in(header, _TEMPERATURE_WORDS)


def unit_in(header: str, words: Mapping[str, str]) -> str | None:
    """The unit that a header names last. A lone letter counts only where a unit would stand."""
    header = _NAMING_LETTER.sub("", header)
    found = [
        (match.end(), len(match[0]), unit)
        for unit, pattern in words.items()
        for match in re.finditer(rf"(?<![a-z'’])(?:{pattern})(?![a-z0-9])", header, re.IGNORECASE)
    ]
    return max(found)[2] if found else None
