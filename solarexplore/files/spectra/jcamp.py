"""JCAMP-DX as a table.

The `jcamp` library decodes the compressed numbers. Its own reader prints failed checks instead of
raising, trusts NPOINTS, and misreads repeat counts, so records, repeats and checks are done here.
"""

import math
import re

import numpy as np

from solarexplore.files.spectra.spectrum import check_count
from solarexplore.files.tables import Table
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_

_RECORD = re.compile(r"^[ \t]*##([^=\n]{0,80})=", re.MULTILINE)
_DATA = ("XYDATA", "XYPOINTS", "PEAKTABLE")
_PLAIN = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[Ee][+-]\d+)?|\?", re.ASCII)
_TOKEN = re.compile(r"[@A-Za-s%+-]?[\d.]*", re.ASCII)
_DIFFERENCES, _REPEATS = "%JKLMNOPQRjklmnopqr", "STUVWXYZs"


def is_jcamp(text: str) -> bool:
    return bool(re.search(r"(?im)^[ \t]*##(XY ?DATA|XY ?POINTS|PEAK ?TABLE|JCAMP-?DX) ?=", text))


def jcamp_table(name: str, text: str) -> Table:
    """The first spectrum of a file, with its units as headers."""
    records: dict[str, str] = {}
    parts = _RECORD.split(re.sub(r"\$\$[^\n]*", "", text), 100_000)
    labels = [re.sub(r"[\s/_-]", "", label).upper() for label in parts[1::2]]
    for label, value in zip(labels, parts[2::2], strict=True):
        records[label] = value.strip()
        if label in _DATA:
            break
    else:
        raise InputError(N_("The JCAMP-DX file “{name}” holds no spectrum.", name=excerpt(name)))
    form, _, data = records[label].partition("\n")

    def number(key: str, default: str = "nan") -> float:
        return float((records.get(key) or default).replace(",", "."))

    try:
        check_count(count := number("NPOINTS"))
        if "++" in form:
            y = _ordinates(data)
            x = np.linspace(number("FIRSTX"), number("LASTX"), len(y))
        else:
            pairs = re.split(r"[,;\s]+", data.strip(",; \n\t"), maxsplit=1_000_002)
            check_count(len(pairs) // 2)
            x, y = np.array([p.replace("?", "nan") for p in pairs], float).reshape(-1, 2).T.tolist()
            x = np.multiply(x, number("XFACTOR", "1"))
        numbers = np.column_stack([x, np.multiply(y, number("YFACTOR", "1"))])
        if not np.isfinite(x).all() or len(y) < 2:
            raise ValueError
    except InputError:
        raise
    except (ValueError, IndexError):
        raise InputError(
            N_(
                "The JCAMP-DX file “{name}” is damaged: its numbers fail their checks.",
                name=excerpt(name),
            )
        ) from None
    if len(y) != count and not math.isnan(count):
        raise InputError(
            N_(
                "“{name}” should hold {count} points but holds {found}. It may be cut short.",
                name=excerpt(name),
                count=f"{count:g}",
                found=len(y),
            )
        )
    several = sum(label in _DATA for label in labels) > 1
    notes = (N_("The file holds several spectra. The first was read."),) if several else ()
    headers = excerpt(records.get("XUNITS", "")), excerpt(records.get("YUNITS", ""))
    numbers[~np.isfinite(numbers)] = np.nan
    label = "Quantity: " + excerpt(records.get("YLABEL", ""))
    return Table(name, headers, numbers, (), {}, (label,), notes)


def _ordinates(data: str) -> list[float]:
    """The values of (X++(Y..Y)) lines. After a difference, the next line repeats the last one."""
    values: list[float] = []
    squeezed = bool(re.search(r"[@A-DF-Za-df-s%]|[Ee](?![+-]\d)", data))
    checked = False
    for line in re.finditer(r"\S[^\n]*", data):
        if len(line[0]) > 10**6:  # The format allows 80 characters.
            raise ValueError
        if squeezed:
            row, ends_in_difference = _decoded(line[0], len(values))
        elif _PLAIN.sub("", line[0]).strip(" \t,;"):
            raise ValueError
        else:
            row = [float(word.replace("?", "nan")) for word in _PLAIN.findall(line[0])]
            ends_in_difference = False
        if checked and not math.isclose(row[1], values[-1], abs_tol=1e-6):
            raise ValueError
        values += row[1 + checked :]
        checked = ends_in_difference
        check_count(len(values))
    return values


def _decoded(line: str, so_far: int) -> tuple[list[float], bool]:
    from jcamp import parse

    if _TOKEN.sub("", line).strip(" \t,;"):
        raise ValueError
    runs: list[list[str]] = []  # Each is a whole value and the differences that follow it.
    for token in (found[0] for found in _TOKEN.finditer(line) if found[0]):
        count = 1
        if token[0] in _REPEATS:
            count, token = int(f"{_REPEATS.index(token[0]) + 1}{token[1:]}") - 1, runs[-1][-1]
        check_count((so_far := so_far + count) - 2)
        if len(token) > 40:
            raise ValueError
        if token[0] in _DIFFERENCES:
            runs[-1] += [token] * count
        else:
            runs += [[token] for _ in range(count)]
    # A difference of zero at the end keeps the library from taking "E" for an exponent.
    return [value for run in runs for value in parse("".join(run) + "%")[:-1]], len(runs[-1]) > 1
