"""The kinds of parameter that only sky cooling has."""

from collections.abc import Mapping
from typing import Any, Unpack

from solarexplore.files.spectra import QUANTITIES, Spectrum
from solarexplore.models.parameters import About, Numbers, OptionalNumber, Parameter
from solarexplore.words.errors import ParameterError, check_option, excerpt
from solarexplore.words.text import N_, Message


class Interval(Numbers[Any]):
    """Two numbers, the second clearly larger."""

    def _check(self, value: Any) -> tuple[float, ...]:
        low, high = super()._check(value)
        if high < low * (1 + 1e-6):
            raise ParameterError(
                N_(
                    "{name} must end above where it starts, not run from {low} to {high}.",
                    name=self.named,
                    low=self.range.amount(low),
                    high=self.range.amount(high),
                )
            )
        return low, high


class StandIn(OptionalNumber):
    """A number in place of a missing file. Until it is given, no value is in effect."""


class SpectrumParameter(Parameter[Any]):
    """A `Spectrum` of one of some `quantities`, or a key of `options`, which may be `None`."""

    def __init__(
        self,
        default: str | None,
        quantities: tuple[str, ...],
        options: Mapping[Any, Message],
        **about: Unpack[About],
    ) -> None:
        super().__init__(default, **about)
        self.quantities, self.options = quantities, options

    def check(self, value: Any) -> Any:
        if isinstance(value, Spectrum):
            if value.quantity in self.quantities:
                return value
            raise ParameterError(
                N_(
                    "{name} takes a spectrum of: {wanted}. This one holds: {quantity}.",
                    name=self.named,
                    wanted=[QUANTITIES[quantity] for quantity in self.quantities],
                    quantity=QUANTITIES[value.quantity],
                )
            )
        if not self.allow_none:
            return check_option(value, self.options, self.named)
        if value is not None:
            raise ParameterError(
                N_(
                    "{name} must be a spectrum, not “{value}”.",
                    name=self.named,
                    value=excerpt(value),
                ),
                "For a file, pass solarexplore.read_spectrum(path).",
            )
        return None

    def describe(self, value: Any) -> object:
        if isinstance(value, Spectrum):
            return value.name or N_("Your own spectrum")
        return self.options[value]

    def allowed(self) -> str:
        names = ", ".join(f"`{option}`" for option in self.options)
        return f"{names}, or a `Spectrum` of {' or '.join(self.quantities)}"

    def from_text(self, text: str) -> object:
        return None if self.allow_none and text.lower() == "none" else text

    def to_text(self, value: Any) -> str | None:
        return None if isinstance(value, Spectrum) else str(value).lower()

    def from_json(self, data: Any) -> object:
        return Spectrum.from_json(data) if isinstance(data, dict) else data

    def to_json(self, value: Any) -> object:
        return value.to_json() if isinstance(value, Spectrum) else value

    def to_code(self, value: Any) -> str | None:
        return None if isinstance(value, Spectrum) else repr(value)
