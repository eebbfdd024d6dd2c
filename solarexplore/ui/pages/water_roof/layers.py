"""The control for a roof's layers. Importing this module registers it."""

from functools import partial
from typing import Any

from solarexplore.models.base import Model
from solarexplore.models.water_roof.layers import MOST_LAYERS, PROPERTIES, Layers, layer_label
from solarexplore.models.water_roof.presets import MATERIALS
from solarexplore.physics.water_roof.slab import Layer
from solarexplore.ui.controls.fields import MenuField, NumberField
from solarexplore.ui.controls.parameters import Bound, control_for, setter
from solarexplore.ui.kit import Kit
from solarexplore.ui.markup import notes_html
from solarexplore.ui.views import Group, View
from solarexplore.words.text import N_


class _LayerList(View):
    """For each layer, a menu of materials and its four numbers."""

    def __init__(self, parameter: Layers, model: Model[Any], kit: Kit) -> None:
        self._kit, self._enter = kit, setter(model, parameter)
        self._read = partial(getattr, model, parameter.name)
        self._editors: list[View] = []
        note = kit.html("se-text", notes_html(kit.voice, parameter.explanation))
        self._rows = kit.box("se-stack")
        self._add = kit.button(
            N_("Add a layer"), lambda: self._enter((*self._read(), self._read()[-1]))
        )
        self._remove = kit.button(N_("Remove the last"), lambda: self._enter(self._read()[:-1]))
        buttons = kit.box("se-row", self._add, self._remove)
        self.widget = kit.box("se-stack", note, self._rows, buttons)

    def refresh(self) -> None:
        count = len(self._read())
        self._editors += [self._editor(at) for at in range(len(self._editors), count)]
        for editor in self._editors[:count]:
            editor.refresh()
        self._rows.children = [editor.widget for editor in self._editors[:count]]
        self._add.disabled, self._remove.disabled = count >= MOST_LAYERS, count <= 1

    def _editor(self, at: int) -> View:
        def layer() -> Layer:
            present: Layer = self._read()[at]
            return present

        def put(new: Layer) -> None:
            self._enter([new if index == at else old for index, old in enumerate(self._read())])

        def number(key: str) -> View:
            label, numbers = PROPERTIES[key]
            name = N_("{quantity} {number}", quantity=label, number=at + 1)
            field = NumberField(
                self._kit, name, None, numbers, lambda value: put(layer()._replace(**{key: value}))
            )
            return Bound(field, lambda: getattr(layer(), key))

        menu = MenuField(
            self._kit,
            layer_label(at),
            None,
            MATERIALS,
            lambda material: put(Layer(layer().thickness, *material)),
            other=N_("Your own values"),
        )
        views = [Bound(menu, lambda: layer()[1:]), *map(number, PROPERTIES)]
        return Group(self._kit, "se-stack se-roof-layer", views)


control_for.register(Layers, _LayerList)
