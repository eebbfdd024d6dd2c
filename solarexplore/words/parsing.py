"""Reading a number as people type it."""

import math
import re

from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_

# Not NFKC, which would turn 10² into 102.
_LOOKALIKES = str.maketrans(
    "−–‒－＋，．。％ｅＥ０１２３４５６７８９\u00a0\u202f\u2009\u3000’",
    "----+,..%eE0123456789    '",
)
_RAISED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_TIMES_TEN = re.compile(r" ?[×x*·] ?10(?:\^([+-]?[0-9]+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))$")
_PARTS = re.compile(r"([+-]?) ?([0-9.,' ]+?)([eE][+-]?[0-9]+)?")
_PLAIN = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_COMMA_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_LONGEST = 100


def parse_number(text: str, unit: str = "") -> float:
    """Read a finite number, which may be followed by `unit`.

    A lone point is always a decimal mark. So is a lone comma, except that "1,500" is refused
    with a question, since it is 1500 to some and 1.5 to others.

    >>> [parse_number(text) for text in ("0,8", "1e3", "−5", "1 500", "1.500,25")]
    [0.8, 1000.0, -5.0, 1500.0, 1500.25]
    """
    typed = text.translate(_LOOKALIKES).strip().removesuffix(unit).strip()
    unreadable = InputError(
        N_("“{text}” is not a number. Write it like 0.8, −5 or 1e3.", text=excerpt(text))
    )
    if not typed:
        raise InputError(N_("Type a number."))
    if len(typed) > _LONGEST:
        raise unreadable
    typed = _TIMES_TEN.sub(lambda m: "e" + (m[1] or m[2].translate(_RAISED)), typed)
    if not (parts := _PARTS.fullmatch(typed)):
        raise unreadable
    sign, body, exponent = parts.groups("")
    if _COMMA_EITHER_WAY.fullmatch(body) and not exponent:
        raise InputError(
            N_(
                "Does “{text}” mean {large} or {small}? Type one of those.",
                text=excerpt(text),
                large=sign + body.replace(",", ""),
                small=sign + body.replace(",", ".").rstrip("0").rstrip("."),
            )
        )
    if _PLAIN.fullmatch(body):
        body = body.replace(",", ".")
    elif grouped := _GROUPED.fullmatch(body):
        body = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    else:
        raise unreadable
    value = float(sign + body + exponent)
    if not math.isfinite(value):
        raise InputError(N_("“{text}” is too large a number.", text=excerpt(text)))
    return value
