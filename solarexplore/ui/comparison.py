"""Pinned cases: their names and colours, and how each differs from the present."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from solarexplore.models.base import MOST_PINS, Model
from solarexplore.ui.charts.series import css_colour
from solarexplore.ui.kit import Kit, set_shown
from solarexplore.ui.views import View
from solarexplore.words.text import N_, Message

M = TypeVar("M", bound=Model[Any])
_LISTED = 6


def pin_label(index: int) -> Message:
    return N_("Pin {number}", number=index + 1)


def pin_colour(index: int) -> str:
    return f"pin-{index + 1}"


def pinned(model: M) -> list[tuple[M, Message, str]]:
    """Each pinned case, with its label and colour."""
    return [(pin, pin_label(at), pin_colour(at)) for at, pin in enumerate(model.pins)]


def differences(pinned: Model[Any], present: Model[Any]) -> list[Message]:
    return [
        N_(
            "{name}: {then} (now {now})",
            name=parameter.label,
            then=parameter.describe(getattr(pinned, name)),
            now=parameter.describe(getattr(present, name)),
        )
        for name, parameter in present.parameters.items()
        if getattr(pinned, name) != getattr(present, name) and parameter.applies(pinned)
    ]


class PinList(View):
    def __init__(self, kit: Kit, model: Model[Any], answer: Callable[[Any], Message]) -> None:
        self._voice, self._model, self._answer = kit.voice, model, answer
        self._removers = [kit.action(partial(self._unpin, index)) for index in range(MOST_PINS)]
        self.widget = kit.html("se-pins se-hidden")

    def refresh(self) -> None:
        set_shown(self.widget, bool(self._model.pins))
        self.widget.value = "".join(self._row(*pin) for pin in enumerate(self._model.pins))

    def _unpin(self, index: int) -> None:
        if index < len(self._model.pins):  # A double click may come twice.
            self._model.unpin(index)

    def _row(self, index: int, pin: Model[Any]) -> str:
        voice, label = self._voice, pin_label(index)
        changes = differences(pin, self._model) or [N_("The same as now. Change something.")]
        if len(changes) > _LISTED + 1:
            changes[_LISTED:] = [N_("and {count} more", count=len(changes) - _LISTED)]
        remove = voice.html(N_("Remove {pin}", pin=label))
        return (
            f'<div style="border-color:{css_colour(pin_colour(index))}">'
            f"<p><b>{voice.html(label)}</b> · {voice.rich(self._answer(pin))}<br>"
            f'<span class="se-note">{" · ".join(map(voice.html, changes))}</span></p>'
            f'<button {self._removers[index]} title="{remove}" aria-label="{remove}">✕</button>'
            "</div>"
        )
