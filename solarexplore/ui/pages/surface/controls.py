"""Compact controls for a step, whose edges and levels come and go together."""

from functools import partial

from solarexplore.models.surface import Surface
from solarexplore.models.surface.model import Edges, Levels
from solarexplore.models.surface.steps import drop_band, split_band
from solarexplore.ui.controls import control_for
from solarexplore.ui.controls.parameters import entry_field
from solarexplore.ui.controls.rows import Resizing, Rows
from solarexplore.ui.kit import Kit
from solarexplore.words.text import N_


class Entries(Rows):
    """A number field for each entry of a parameter."""

    def __init__(
        self, parameter: Edges | Levels, model: Surface, kit: Kit, resizing: Resizing | None = None
    ) -> None:
        editor = partial(entry_field, parameter, model, kit, parameter.explanation)
        super().__init__(kit, lambda: len(parameter.in_effect(model)), editor, resizing)


class EdgeEntries(Entries):
    """The edges, with buttons for more or fewer bands."""

    def __init__(self, parameter: Edges, model: Surface, kit: Kit) -> None:
        add, remove = partial(split_band, model), partial(drop_band, model)
        super().__init__(
            parameter, model, kit, Resizing(N_("Add a band"), add, remove, parameter.lengths)
        )


def register() -> None:
    control_for.register(Levels, Entries)
    control_for.register(Edges, EdgeEntries)
