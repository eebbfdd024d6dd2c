"""Writing numbers for people."""

import math

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int = 3, decimals: int | None = None) -> str:
    """A number to `digits` significant digits, or to `decimals` places while under 10⁴.

    >>> rounded(0.012345), rounded(-4321.0), rounded(5.67e-8), rounded(-0.01, decimals=1)
    ('0.0123', '−4320', '5.67×10⁻⁸', '0')
    """
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if decimals is not None and abs(value) < 1e4:
        value, digits = round(value, decimals), 12
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    if value == 0:
        text = "0"
    elif -4 <= int(exponent) < 7:
        short = float(f"{mantissa}e{exponent}")
        grouping = "," if abs(short) >= 1e4 else ""
        text = f"{short:{grouping}.12g}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    else:
        text = f"{float(mantissa):.12g}×10{str(int(exponent)).translate(_RAISED)}"
    return text.replace("-", "−")


def editable(value: float, digits: int = 6) -> str:
    """A number as it stands in an input box, free of the noise of unit conversion.

    >>> editable(293.15 - 273.15), editable(1.6e-5), editable(2e6)
    ('20', '1.6e-05', '2000000')
    """
    return f"{float(f'{value:.{digits}g}') + 0.0:.12g}"


def exact(value: float | None) -> str:
    """A number with every digit, as links spell it. A "+" would turn into a space there.

    >>> exact(300.0), exact(1e30), exact(None)
    ('300', '1e30', 'none')
    """
    return repr(value).removesuffix(".0").replace("+", "").lower()


def round_step(rough: float) -> float:
    """The smallest of 1, 2, 5, 10, 20… (or their tenths) that is at least `rough`.

    >>> round_step(0.13), round_step(50)
    (0.2, 50.0)
    """
    power = 10.0 ** math.floor(math.log10(rough))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= rough * (1 - 1e-9))
