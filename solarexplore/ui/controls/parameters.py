"""The control that each kind of parameter gets, made from its declaration."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, singledispatch
from typing import Any

from solarexplore.models.base import Model
from solarexplore.models.parameters import Choice, Flag, Numbers, Numeric, Parameter
from solarexplore.models.presets import Presets
from solarexplore.ui.controls.fields import Field, MenuField, NumberField, TickField
from solarexplore.ui.kit import Kit, set_shown
from solarexplore.ui.views import Group, View
from solarexplore.words.text import N_


class Bound(View):
    """A field that shows whatever `read` returns."""

    def __init__(self, field: Field, read: Callable[[], Any]) -> None:
        self.widget, self._field, self._read = field.widget, field, read

    def refresh(self) -> None:
        self._field.show(self._read())


def setter(model: Model[Any], parameter: Parameter[Any]) -> Callable[[Any], None]:
    return lambda value: model.update(**{parameter.name: value})


@singledispatch
def control_for(parameter: Parameter[Any], model: Model[Any], kit: Kit) -> View:
    raise TypeError(f"No control is registered for {type(parameter).__name__}")


@control_for.register
def _choice(parameter: Choice, model: Model[Any], kit: Kit) -> View:
    enter = setter(model, parameter)
    field = MenuField(kit, parameter.label, parameter.explanation, parameter.options, enter)
    return Bound(field, partial(getattr, model, parameter.name))


@control_for.register
def _flag(parameter: Flag, model: Model[Any], kit: Kit) -> View:
    field = TickField(kit, parameter.label, parameter.explanation, setter(model, parameter))
    return Bound(field, partial(getattr, model, parameter.name))


@control_for.register(Numeric)
def _numeric(parameter: Numeric[Any], model: Model[Any], kit: Kit) -> View:
    enter, read = setter(model, parameter), partial(parameter.in_effect, model)
    view: View
    if isinstance(parameter, Numbers):
        view = _NumberList(kit, parameter, read, enter)
    else:
        field = NumberField(kit, parameter.label, parameter.explanation, parameter.range, enter)
        view = Bound(field, read)
    if parameter.unset is None:
        return view
    tick = TickField(kit, parameter.unset, None, lambda unset: enter(None if unset else read()))
    is_unset = Bound(tick, lambda: getattr(model, parameter.name) is None)
    return Group(kit, "se-optional", [view, is_unset])


class _NumberList(View):
    """A number field for each entry, and buttons for more or fewer."""

    def __init__(
        self,
        kit: Kit,
        parameter: Numbers[Any],
        read: Callable[[], tuple[float, ...]],
        enter: Callable[[Any], None],
    ) -> None:
        self._kit, self._parameter, self._read, self._enter = kit, parameter, read, enter
        self._fields: list[NumberField] = []
        voice = kit.voice
        heading = kit.html(
            "se-text",
            f"<h3>{voice.html(parameter.label)}</h3>"
            f'<p class="se-note">{voice.html(parameter.explanation)}</p>',
        )
        self._rows = kit.box("se-stack")
        self._add = kit.button(N_("Add one"), self._append)
        self._remove = kit.button(N_("Remove the last"), lambda: enter(read()[:-1]))
        buttons = kit.box("se-row", self._add, self._remove)
        set_shown(buttons, parameter.lengths[0] < parameter.lengths[1])
        self.widget = kit.box("se-stack", heading, self._rows, buttons)

    def refresh(self) -> None:
        values, parameter = self._read(), self._parameter
        for at in range(len(self._fields), len(values)):
            label, enter = parameter.item(at + 1), partial(self._replace, at)
            self._fields.append(NumberField(self._kit, label, None, parameter.range, enter))
        for field, value in zip(self._fields, values, strict=False):
            field.show(value)
        self._rows.children = [field.widget for field in self._fields[: len(values)]]
        self._remove.disabled = len(values) <= parameter.lengths[0]
        self._add.disabled = len(values) >= parameter.lengths[1]

    def _append(self) -> None:
        values = self._read()
        self._enter((*values, (values or self._parameter.default_value)[-1]))

    def _replace(self, at: int, value: float) -> None:
        values = self._read()
        self._enter((*values[:at], value, *values[at + 1 :]))


def preset_menu(presets: Presets, model: Model[Any], kit: Kit) -> View:
    field = MenuField(
        kit,
        presets.label,
        None,
        {label: label for label in presets.options},
        lambda label: model.update(**presets.options[label]),
        other=N_("Your own values"),
    )
    return Bound(field, partial(presets.current, model))
