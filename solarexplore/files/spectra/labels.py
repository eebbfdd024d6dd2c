"""What headers say about units and quantities, in English, Chinese and a few other languages."""

import re
import unicodedata
from collections.abc import Iterable, Mapping


def _word(pattern: str) -> str:
    return rf"(?<![a-z])(?:{pattern})(?![a-z])"


_UNITS = {
    "cm-1": r"cm ?\^? ?[({]?-1|1 ?/ ?cm|per cm|inverse cm|wave ?n(?:um|o)|wellenzahl|波数",
    "nm": _word("nm") + "|nanomet|纳米",
    "um": _word(r"[uμ\ufffd?]m|mum|mkm") + "|micron|mi[ck]romet|微米|мкм",
    "angstrom": _word("å") + "|[aå]ngstr",
    "eV": _word("ev"),
    "THz": _word("thz"),
    "m": r"[(\[/ ]m[)\]]?$",
}
_WAVELENGTH = r"wave ?len|wellenl|longueur|longitud|lambda|λ|波长|波長|" + _word("wl|wvl|wave?")
_QUANTITIES = {
    "irradiance": r"irradian|辐照|辐射强度|am ?1\.5|(?<![a-z])[muμk]?w ?[/*·. ]? ?\(?c?m ?\^?-?2",
    "reflectance": r"refle[ckx](?!tor|tive)|réfle|反射|albedo|" + _word("refl?"),
    "emissivity": r"emissi[vo]|émissi|emitt(?!er)|absorpt(?:ance|ivit)|发射|辐射率|吸收率|吸收比|"
    + _word("emiss?|eps|epsilon"),
    "transmittance": r"transmi|透过|透射|透光|" + _word("trans|tau"),
    "absorbance": r"absorban|extinktion|optical density|吸光|log ?\(?1 ?/ ?[rt]|" + _word("abs|od"),
}
_COMPLEMENT = r"(?:^|[(\[=] ?)1(?:00 ?%?)? ?- ?%?(?:r(?![a-z])|ρ|refl|反射)"
_TOTAL = "global|hemispher[a-z]*|gesamt|总|半球|" + _word("total|tot")
_PART = "specular|diffuse?|direct|镜面|漫|" + _word("spec|diff?")
_SYMBOLS = {
    "r": "reflectance",
    "ρ": "reflectance",
    "e": "emissivity",
    "ε": "emissivity",
    "α": "emissivity",
    "t": "transmittance",
    "τ": "transmittance",
    "a": "absorbance",
}


def _plain(text: str) -> str:
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", text)
    return unicodedata.normalize("NFKC", text).lower().replace("−", "-").replace("_", " ").strip()


def _named(patterns: Mapping[str, str], text: str) -> list[str]:
    return [key for key, pattern in patterns.items() if re.search(pattern, _plain(text))]


def unit_in(header: str) -> str | None:
    """The unit of wavelength that a header names.

    >>> unit_in("Wavelength (μm)"), unit_in("波数"), unit_in("Number")
    ('um', 'cm-1', None)
    """
    return next(iter(_named(_UNITS, header)), None)


def says_wavelength(header: str) -> bool:
    return bool(re.search(_WAVELENGTH, _plain(header)))


def is_axis(header: str) -> bool:
    """Whether it heads wavelengths, and not "R at 500 nm" or "W/m²/nm"."""
    if quantity_in(header) or re.search(r"\d ?(nm|[uμ]m)|\(λ\)", _plain(header)):
        return False
    return says_wavelength(header) or unit_in(header) not in (None, "m")


def quantity_in(header: str) -> str | None:
    """One of the quantities, or "absorbance".

    >>> quantity_in("%T"), quantity_in("反射率"), quantity_in("Abs."), quantity_in("Sample A")
    ('transmittance', 'reflectance', 'absorbance', None)
    """
    return next(iter(quantities_in(header)), None)


def quantities_in(header: str) -> list[str]:
    """All that a header may mean. More than one is a matter for the user.

    >>> quantities_in("100-R (%)"), quantities_in("Abs. reflectance"), quantities_in("Absorption")
    (['emissivity'], ['reflectance'], ['emissivity', 'transmittance'])
    """
    plain = _plain(header)
    if re.search(_COMPLEMENT, plain):
        return ["emissivity"]
    named = _named(_QUANTITIES, header)
    bare = " ".join(re.sub(f"{_TOTAL}|{_PART}", " ", plain).split())
    symbol = re.search(r"^%? ?(.)\d?(?:$| ?[(\[%/])|% ?(.)$", bare)
    if not named and symbol and (letter := symbol[1] or symbol[2]) in _SYMBOLS:
        named = [_SYMBOLS[letter]]
    if not named and re.search("absorption|吸收", plain):  # A share, or an absorbance.
        return ["emissivity"] if says_percent(header) else ["emissivity", "transmittance"]
    if named == ["absorbance"]:
        return ["emissivity"] if says_percent(header) else named
    return [quantity for quantity in named if quantity != "absorbance"]


def says_percent(header: str) -> bool:
    return bool(re.search(r"(?<!\d)(?<!\d )%|per ?cent|prozent|pct|百分", _plain(header)))


def says_absorbance(header: str) -> bool:
    """Beside a quantity's name, "abs" stands for absolute."""
    spelt_out = "absorbance" in _named(_QUANTITIES, re.sub(_word("abs"), "", _plain(header)))
    return not says_percent(header) and (spelt_out or quantity_in(header) == "absorbance")


def is_side_column(header: str) -> bool:
    """Whether it heads errors or a baseline, and not the measurement."""
    errors = r"std|deviation|uncertain|sigma|±|误差|标准差|" + _word("sd|err(or)?")
    # "Dark paint" is a sample.
    dark = _word("dark(?! (?!count|current|ref|scan|signal|spec)[a-z]{3})")
    return bool(re.search(f"{errors}|{dark}|baseline|spectralon|基线|白板", _plain(header)))


def is_reference(header: str) -> bool:
    """Whether it heads what a sample is compared with, which may also be wanted for itself."""
    pattern = "referen[cz]|background|参比|参考|背景|" + _word("blank|standard")
    return bool(re.search(pattern, _plain(header)))


def share_of_light(header: str) -> int:
    """1 for a total, −1 for a part such as the specular, and 0 where it does not say."""
    plain = _plain(header)
    return 1 if re.search(_TOTAL, plain) else -bool(re.search(_PART, plain))


def is_kubelka_munk(header: str) -> bool:
    return bool(re.search(r"kubelka|f\(r\)|^k-?m$|^k/s$", _plain(header)))


def stated_above(preamble: Iterable[str]) -> tuple[str, str]:
    """Stand-ins for missing headers, from lines such as "XUNITS nm" or a lone "%T"."""
    x = y = ""
    for line in preamble:
        if field := re.match(r"(?i)[#\s]*([xy])[ _-]?(?:units?|axis|label)\W+?(\S.*)", line):
            x, y = (field[2], y) if field[1] in "xX" else (x, field[2])
        elif len(line.split()) == 1 and len(line) < 16 and not re.search(r"[02-9]", line):
            x, y = line if is_axis(line) else x, line if quantity_in(line) else y
        elif says_wavelength(line) and len(line) < 80 and not re.search(r"[02-9]", line):
            x = y = line  # Headers that could not be told apart.
    return x, y


def quantity_mentioned(lines: Iterable[str]) -> str | None:
    """The only quantity that titles speak of."""
    named = {key for line in lines for key in _named(_QUANTITIES, line)}
    return named.pop() if len(named) == 1 and named != {"absorbance"} else None


def quantity_declared(lines: Iterable[str]) -> str | None:
    """The only quantity that settings such as "Data mode: Reflectance" name."""
    setting = (
        r"(?i)\W*(?:\w+ )?(?:mode|measurement|quantity|ordinate|data ?type)\b|.{0,4}(?:模式|方式)"
    )
    return quantity_mentioned(line for line in lines if re.match(setting, line))


def irradiance_unit(header: str) -> tuple[float, str | None]:
    """The header's power per area in W/m², and the unit of wavelength that it is counted per.

    >>> irradiance_unit("µW/cm²/nm")
    (0.01, 'nm')
    """
    found = re.search(r"(?<![a-z])([muμk]?)w ?[/*·. ]? ?\(?(c?)m ?\^?-?2(.*)", _plain(header))
    if not found:
        return 1.0, None
    power = {"": 0, "k": 3, "m": -3, "u": -6, "μ": -6}[found[1]] + 4 * bool(found[2])
    return 10.0**power, unit_in(found[3])
