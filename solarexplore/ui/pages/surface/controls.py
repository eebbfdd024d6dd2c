"""Compact controls for a step, whose edges and levels come and go together."""

from functools import partial

from solarexplore.models.surface import Surface
from solarexplore.models.surface.model import MOST_EDGES, Edges, Levels
from solarexplore.models.surface.steps import drop_band, split_band
from solarexplore.ui.controls import control_for
from solarexplore.ui.controls.fields import NumberField
from solarexplore.ui.kit import Kit
from solarexplore.ui.views import View
from solarexplore.words.text import N_


class Entries(View):
    """A number field for each entry of a parameter."""

    def __init__(self, parameter: Edges | Levels, model: Surface, kit: Kit) -> None:
        self._parameter, self._model, self._kit = parameter, model, kit
        self._fields: list[NumberField] = []
        self._after: list[object] = []
        self.widget = kit.box("se-stack se-entries")

    def refresh(self) -> None:
        parameter, fields = self._parameter, self._fields
        values = getattr(self._model, parameter.name)
        while len(fields) < len(values):
            label, enter = parameter.item(len(fields) + 1), partial(self._enter, len(fields))
            fields.append(
                NumberField(self._kit, label, parameter.explanation, parameter.range, enter)
            )
        shown = list(zip(fields, values, strict=False))
        for field, value in shown:
            field.show(value)
        self.widget.children = [*(field.widget for field, _ in shown), *self._after]

    def _enter(self, at: int, value: float) -> None:
        values = list(getattr(self._model, self._parameter.name))
        values[at : at + 1] = [value]
        self._model.update(**{self._parameter.name: values})


class EdgeEntries(Entries):
    """The edges, with buttons for more or fewer bands."""

    def __init__(self, parameter: Edges, model: Surface, kit: Kit) -> None:
        super().__init__(parameter, model, kit)
        self._add = kit.button(N_("Add a band"), partial(split_band, model))
        self._remove = kit.button(N_("Remove the last"), partial(drop_band, model))
        self._after = [kit.box("se-row", self._add, self._remove)]

    def refresh(self) -> None:
        super().refresh()
        self._add.disabled = len(self._model.band_edges) == MOST_EDGES
        self._remove.disabled = not self._model.band_edges


def register() -> None:
    control_for.register(Levels, Entries)
    control_for.register(Edges, EdgeEntries)
