"""The section for the reader's own spectra, and the controls that upload them."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from solarexplore.files.spectra import Spectrum
from solarexplore.models.base import Model
from solarexplore.models.material import resolve
from solarexplore.models.sky_cooling import SkyCooling
from solarexplore.models.sky_cooling.parameters import SpectrumParameter, StandIn
from solarexplore.ui.controls.fields import MenuField, NumberField
from solarexplore.ui.controls.parameters import Bound, control_for, setter, titled
from solarexplore.ui.controls.spectrum import SpectrumUpload
from solarexplore.ui.frame import Page
from solarexplore.ui.kit import Kit
from solarexplore.ui.markup import (
    alert_html,
    paragraphs_html,
    warnings_html,
)
from solarexplore.ui.views import Group, Text, View
from solarexplore.words import units
from solarexplore.words.text import N_, Amount

_BUTTONS = {
    "solar_file": N_("Upload a solar file"),
    "infrared_file": N_("Upload an infrared file"),
    "atmosphere": N_("Upload an atmosphere"),
    "solar_spectrum": N_("Upload a solar spectrum"),
}


def _upload(parameter: SpectrumParameter, model: Model[Any], kit: Kit, help: str) -> View:
    enter = setter(model, parameter)

    def current() -> Spectrum | None:
        value = getattr(model, parameter.name)
        return value if isinstance(value, Spectrum) else None

    def receive(spectrum: Spectrum | None) -> None:
        enter(spectrum or parameter.default_value)

    upload = SpectrumUpload(kit, _BUTTONS[parameter.name], parameter.quantities, current, receive)
    return Group(kit, "se-stack", [titled(kit, parameter.label, help), upload])


class _SpectrumMenu(View):
    """The built-in spectra. An upload, once in force, is named and stays on offer."""

    def __init__(self, parameter: SpectrumParameter, model: Model[Any], kit: Kit) -> None:
        self._parameter, self._model, self._kit = parameter, model, kit
        enter, options = setter(model, parameter), parameter.options
        self._menu = MenuField(kit, parameter.label, parameter.explanation, options, enter)
        self.widget = self._menu.widget

    def refresh(self) -> None:
        value = getattr(self._model, self._parameter.name)
        own = self._kit.recent(self._parameter.name, value if isinstance(value, Spectrum) else None)
        self._menu.offer(
            {**self._parameter.options, **{s: self._parameter.describe(s) for s in own}}
        )
        self._menu.show(value)


@control_for.register
def _spectrum(parameter: SpectrumParameter, model: Model[Any], kit: Kit) -> View:
    if parameter.allow_none:
        return _upload(parameter, model, kit, parameter.explanation)
    return _SpectrumMenu(parameter, model, kit)


class _BlankField(NumberField):
    """Empty until answered: a suggested number could not be confirmed by typing it."""

    def _display(self, value: float | None) -> None:
        if value is None:
            self._box.value, self._slider.value = "", 0
        else:
            super()._display(value)


@control_for.register
def _stand_in(parameter: StandIn, model: Model[Any], kit: Kit) -> View:
    enter = setter(model, parameter)
    field = _BlankField(kit, parameter.label, parameter.explanation, parameter.range, enter)
    return Bound(field, partial(getattr, model, parameter.name))


def files(page: Page[SkyCooling]) -> Sequence[View]:
    kit, model = page.kit, page.model
    introduction = N_(
        "Upload your sample's solar and infrared spectra, or one file that covers both. Text, CSV, "
        "Excel and JCAMP-DX files all work, in nm, µm or cm⁻¹."
    )
    sky = N_("Transmittance straight up through the whole atmosphere, from MODTRAN for instance.")
    surroundings = page.controls(["solar_spectrum"])
    if page.controls_allow("atmosphere"):
        surroundings.insert(0, _upload(SkyCooling.atmosphere, model, kit, sky))
    return [
        page.paragraph(lambda: introduction),
        Text(kit, lambda: _status(page)),
        Group(
            kit, "se-grid se-narrow", page.controls(["sample_emissivity", "sample_absorptivity"])
        ),
        Group(kit, "se-grid", page.controls(["solar_file", "infrared_file"])),
        Group(kit, "se-grid", surroundings),
    ]


def _status(page: Page[SkyCooling]) -> str:
    model, voice = page.model, page.voice
    sample, result = model.sample, model.result
    if not sample.files:
        return ""
    if sample.is_waiting:
        question = N_(
            "Your file is kept, but it says nothing about the heat that the sample radiates. "
            "Enter its emissivity below (about 0.9 for paint), or upload an infrared file."
        )
        return alert_html(voice, question)
    if resolve(model.material) != sample.material():
        words = N_(
            "Another material is in use. Choose “Your sample” in the menu to return to yours."
        )
        return warnings_html(voice, words)
    words = N_(
        "Your sample is in use, with a solar reflectance of {reflectance} and a window emissivity "
        "of {emissivity}. The files cover {solar} of the sunlight and {thermal} of the heat "
        "radiation at 300 K.",
        reflectance=Amount(result.solar_reflectance),
        emissivity=Amount(result.window_emissivity),
        solar=Amount(result.measured_solar_share or 0, units.PERCENT),
        thermal=Amount(round(result.measured_thermal_share or 0, 3), units.PERCENT),
    )
    return paragraphs_html(voice, words)
