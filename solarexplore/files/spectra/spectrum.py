"""One quantity against wavelength."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solarexplore.files.arrays import as_numbers
from solarexplore.files.notes import as_note, notes_from_json, notes_to_json
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, check_option, excerpt
from solarexplore.words.text import N_, Amount, Message
from solarexplore.words.units import WAVELENGTH

QUANTITIES = {
    "reflectance": N_("Reflectance"),
    "emissivity": N_("Emissivity"),
    "transmittance": N_("Transmittance"),
    "irradiance": N_("Spectral irradiance"),
}
MOST_POINTS = 500_000
SHORTEST, LONGEST = 0.01, 10_000.0  # µm
BRIGHTEST = 1e30  # W/(m²·µm)
_MOST_LISTED = 5000  # Longer arrays are saved in base64, at half the size.


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Spectrum:
    """`values` at ascending `wavelengths` in µm, with `notes` on how a file was read.

    Irradiance is in W/(m²·µm); the other quantities are fractions from 0 to 1. Spectra are equal
    when their numbers and quantity are, whatever their `name` and `notes`.

    >>> Spectrum([0.3, 2.5], [0.9, 0.8], "reflectance")
    <Spectrum of reflectance, 2 points from 0.3 to 2.5 µm>
    """

    wavelengths: Array
    values: Array
    quantity: str
    notes: tuple[Message, ...]
    name: str
    _digest: bytes

    def __init__(
        self,
        wavelengths: ArrayLike,
        values: ArrayLike,
        quantity: str,
        notes: Iterable[str] = (),
        name: str = "",
    ) -> None:
        x, y = _array(wavelengths), _array(values)
        _check(x, y, check_quantity(quantity))
        vars(self).update(
            wavelengths=x,
            values=y,
            quantity=quantity,
            notes=tuple(as_note(note) for note in ([notes] if isinstance(notes, str) else notes)),
            name=excerpt(name, 120),
            _digest=hashlib.sha256(x.tobytes() + y.tobytes() + quantity.encode()).digest(),
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Spectrum) and self._digest == other._digest

    def __hash__(self) -> int:
        return hash(self._digest)

    def __repr__(self) -> str:
        x = self.wavelengths
        return f"<Spectrum of {self.quantity}, {len(x)} points from {x[0]:g} to {x[-1]:g} µm>"

    def to_json(self) -> dict[str, Any]:
        """Everything, in JSON's types. Long arrays are base64 of little-endian doubles."""
        return {
            "name": self.name,
            "quantity": self.quantity,
            "notes": notes_to_json(self.notes),
            "wavelengths": _packed(self.wavelengths),
            "values": _packed(self.values),
        }

    @classmethod
    def from_json(cls, data: object) -> Spectrum:
        """The reverse of `to_json`. Anything else is an `InputError`."""
        match data:
            case {"wavelengths": x, "values": y, "quantity": quantity, **rest}:
                notes = notes_from_json(rest.get("notes", []))
                name = excerpt(rest.get("name", ""), 120)
                return cls(_unpacked(x), _unpacked(y), quantity, notes, name)
        raise InputError(N_("A saved spectrum needs its wavelengths, values and quantity."))


def check_quantity(quantity: object) -> str:
    return check_option(quantity, QUANTITIES, "quantity", InputError)


def check_count(points: float) -> None:
    if points > MOST_POINTS:
        raise InputError(
            N_("The spectrum has more points than the limit of {most}.", most=Amount(MOST_POINTS))
        )


def _check(wavelengths: Array, values: Array, quantity: str) -> None:
    if len(wavelengths) != len(values) or len(values) < 2:
        raise InputError(N_("A spectrum needs at least two wavelengths, and one value for each."))
    if wavelengths.min() < SHORTEST or wavelengths.max() > LONGEST:
        raise InputError(
            N_(
                "Wavelengths must lie from {low} to {high}, but these run from {first} to {last}.",
                low=Amount(SHORTEST, WAVELENGTH),
                high=Amount(LONGEST, WAVELENGTH),
                first=Amount(wavelengths.min(), WAVELENGTH),
                last=Amount(wavelengths.max(), WAVELENGTH),
            )
        )
    if (np.diff(wavelengths) <= 0).any():
        raise InputError(N_("The wavelengths of a spectrum must ascend, without repeats."))
    highest = BRIGHTEST if quantity == "irradiance" else 1
    if values.min() < 0 or values.max() > highest:
        raise InputError(
            N_(
                "{quantity} must lie from 0 to {high}, but the values run from {least} to {most}.",
                quantity=QUANTITIES[quantity],
                high=Amount(highest),
                least=Amount(values.min(), digits=6),
                most=Amount(values.max(), digits=6),
            )
        )


def _array(numbers: ArrayLike) -> Array:
    if (array := as_numbers(numbers)) is None:
        raise _not_numbers()
    check_count(len(array))
    array.setflags(write=False)
    return array


def _not_numbers() -> InputError:
    return InputError(N_("The wavelengths and values of a spectrum must be lists of numbers."))


def _packed(array: Array) -> object:
    if len(array) <= _MOST_LISTED:
        return array.tolist()
    return base64.b64encode(array.astype("<f8").tobytes()).decode()


def _unpacked(data: Any) -> Any:
    if isinstance(data, list) and all(type(item) in (int, float) for item in data):
        return data
    try:
        return np.frombuffer(base64.b64decode(data, validate=True), "<f8")
    except (ValueError, TypeError):
        raise _not_numbers() from None
