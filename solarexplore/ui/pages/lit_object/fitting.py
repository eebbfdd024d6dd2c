"""Fit my measurement: getting the data in, and showing what they imply."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from solarexplore.files.measurement import reader
from solarexplore.files.tables import Table, read_table, table_in_text
from solarexplore.models.lit_object import LitObject
from solarexplore.ui.charts import Axis, Chart, Line, Points, Series
from solarexplore.ui.controls.buttons import Upload
from solarexplore.ui.controls.fields import MenuField, TextField
from solarexplore.ui.kit import Kit, set_shown
from solarexplore.ui.markup import alert_html, notes_html, paragraphs_html, warnings_html
from solarexplore.ui.pages.lit_object.curves import TEMPERATURE_AXIS, TIME_AXIS
from solarexplore.ui.views import Fixed, Group, Text, View
from solarexplore.words import units
from solarexplore.words.errors import Refusal
from solarexplore.words.text import N_, Amount, Message


class DataEntry(View):
    """Takes pasted or uploaded readings, and asks for what their headers leave open."""

    def __init__(self, kit: Kit, model: LitObject) -> None:
        self._kit, self._model = kit, model
        self._table: Table | None = None
        self._reading = reader.Reading()
        self._question: Message | None = None
        paste = TextField(
            kit, N_("Paste two columns: times and temperatures"), self._paste, lines=4
        )
        upload = Upload(kit, N_("Upload a file…"), lambda *file: self._begin(read_table(*file)))
        self._menus = {
            name: MenuField(kit, label, None, {}, partial(self._correct, name), N_("Choose…"))
            for name, label in (
                ("column", N_("Column")),
                ("time_unit", N_("Times in")),
                ("temperature_unit", N_("Temperatures in")),
            )
        }
        self._choices = kit.box("se-stack", *(menu.widget for menu in self._menus.values()))
        self._status = kit.html("se-text")
        # Leaving the box hands its text in, so this button needs to do no more than be there.
        read = kit.button(N_("Read the pasted text"), self.refresh)
        entry = kit.box("se-stack", paste.widget, kit.box("se-row", read, upload.widget))
        self.widget = kit.box("se-grid", entry, kit.box("se-stack", self._status, self._choices))

    def refresh(self) -> None:
        voice, measurement = self._kit.voice, self._model.measurement
        if self._question:
            self._status.value = alert_html(voice, self._question)
        else:
            notes = measurement.notes if measurement else ()
            self._status.value = notes_html(voice, *notes)
        set_shown(self._choices, bool(self._table and (self._question or measurement)))
        if self._table:
            self._menus["column"].offer(reader.columns(self._table))
            self._menus["time_unit"].offer(reader.time_forms(self._table))
            symbols = {key: unit.symbol for key, unit in reader.TEMPERATURE_UNITS.items()}
            self._menus["temperature_unit"].offer(symbols)
            for name, menu in self._menus.items():
                menu.show(getattr(self._reading, name))

    def _paste(self, text: str) -> None:
        if text.strip():
            self._begin(table_in_text(self._kit.voice.say(N_("Pasted text")), text))

    def _begin(self, table: Table) -> None:
        self._read(table, reader.Reading())

    def _correct(self, name: str, value: str | int) -> None:
        if self._table:
            # Another column may have another unit in its header.
            stale = {"temperature_unit": None} if name == "column" else {}
            self._read(self._table, replace(self._reading, **{name: value}, **stale))  # type: ignore[arg-type]

    def _read(self, table: Table, given: reader.Reading) -> None:
        self._reading, self._table, self._question = reader.settled(table, given), table, None
        try:
            self._model.measurement = reader.interpret(table, self._reading)
        except Refusal as error:
            self._question = error.message
        self.refresh()


def fit_views(kit: Kit, model: LitObject) -> Sequence[View]:
    def overlay() -> list[Series]:
        fit = model.fit()
        return [
            Points(fit.times, fit.measured, N_("Measured"), "accent", size=16),
            Line(fit.times, fit.fitted, N_("Best fit"), "heat"),
        ]

    def residuals() -> list[Series]:
        fit = model.fit()
        return [
            Points(fit.times, fit.residuals, N_("Measured minus fit"), "accent", size=16),
            Line(fit.times[[0, -1]], 0, colour="heat", thin=True),
        ]

    def verdict() -> str:
        warnings = model.fit().warnings
        return paragraphs_html(kit.voice, _finding(model)) + warnings_html(kit.voice, *warnings)

    misfit = Axis(N_("Measured minus fit"), units.TEMPERATURE_DIFFERENCE, zero=True)
    charts = [
        Chart(kit, N_("Measurement and fit"), TIME_AXIS, TEMPERATURE_AXIS, overlay, height=260),
        Chart(kit, N_("Residuals"), TIME_AXIS, misfit, residuals, height=260),
    ]
    buttons = kit.box(
        "se-row",
        kit.button(N_("Use these values"), lambda: model.update(**model.fit().values())),
        kit.button(N_("Remove the measurement"), lambda: model.update(measurement=None)),
    )
    advice = N_(
        "First set the light, tilt, size, mass, emissivity and air temperature of your experiment. "
        "The fit takes them as exact, and finds h and the absorptivity."
    )
    findings = [Text(kit, verdict), Fixed(buttons), Group(kit, "se-grid", charts)]
    return [
        Text(kit, lambda: paragraphs_html(kit.voice, advice)),
        DataEntry(kit, model),
        Group(kit, "se-stack", findings, when=lambda: model.measurement is not None),
    ]


def _finding(model: LitObject) -> Message:
    fit = model.fit()
    words = {
        "h": Amount(fit.convection_coefficient, units.HEAT_TRANSFER),
        "h_margin": Amount(fit.convection_margin, units.HEAT_TRANSFER, digits=2),
        "scatter": Amount(fit.scatter, units.TEMPERATURE_DIFFERENCE, digits=2),
    }
    if fit.absorptivity is None or fit.absorptivity_margin is None:
        return N_(
            "The best fit has h = {h} ± {h_margin}, at 95 % confidence. "
            "The readings scatter by {scatter} around it.",
            **words,
        )
    return N_(
        "The best fit has h = {h} ± {h_margin} and an absorptivity of {share} ± {share_margin}, "
        "at 95 % confidence. The readings scatter by {scatter} around it.",
        share=Amount(fit.absorptivity),
        share_margin=Amount(fit.absorptivity_margin, digits=2),
        **words,
    )
