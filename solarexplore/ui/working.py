"""Equations, once in symbols and once with the reader's own numbers."""

import html
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from solarexplore.physics.constants import STEFAN_BOLTZMANN
from solarexplore.ui.markup import notes_html
from solarexplore.words.text import N_, Amount, InPythonUnits, Message, Voice
from solarexplore.words.units import Quantity

SIGMA = Amount(STEFAN_BOLTZMANN, Quantity("W/(m²·K⁴)"))

_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_SUBSCRIPT = re.compile(r"_([A-Za-z0-9]+(?:,[A-Za-z0-9]+)*)")


@dataclass(frozen=True)
class Step:
    """One equation, such as "P_abs = {E} · {A}", where `_abs` is a subscript.

    Each `{symbol}` is replaced by its entry in `values`. `answer` is the value of the left side,
    or of the symbol named by `solves` where the equation is implicit.
    """

    title: Message
    equation: str
    values: Mapping[str, Amount] = field(default_factory=dict)
    answer: Amount | None = None
    solves: str | None = None


def steps_with(known: Mapping[str, Amount]) -> Callable[..., Step]:
    """A maker of steps on `known` values, which also give the answer unless a step has its own."""

    def step(
        title: Message, equation: str, answer: Amount | None = None, solves: str | None = None
    ) -> Step:
        answer = answer or known.get(solves or _left_side(equation))
        return Step(title, equation, dict(known), answer, solves)

    return step


def working_html(steps: Sequence[Step], voice: Voice) -> str:
    note = notes_html(voice, N_("The equations take SI units and kelvin."))
    items = "".join(_step_html(step, voice) for step in steps)
    return f'{note}<ol class="se-working">{items}</ol>'


def _left_side(equation: str) -> str:
    return equation.partition(" = ")[0]


def _symbols(text: str) -> str:
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(text))


def _number(amount: Amount, voice: Voice, digits: int = 5) -> str:
    number = InPythonUnits(Amount(amount.value, amount.quantity, amount.digits or digits))
    return voice.html(number).replace(" ", "\N{NO-BREAK SPACE}")


def _step_html(step: Step, voice: Voice) -> str:
    def filled(match: re.Match[str]) -> str:
        amount = step.values[match[1]]
        raised = match.string[match.end() : match.end() + 1] in ("²", "³", "⁴")
        wrap = amount.value < 0 or (raised and amount.quantity.symbol)
        return f"({_number(amount, voice)})" if wrap else _number(amount, voice)

    lines = [_symbols(_PLACEHOLDER.sub(r"\1", step.equation))]
    if _PLACEHOLDER.search(step.equation):
        lines.append(_symbols(_PLACEHOLDER.sub(filled, step.equation)))
    if step.answer:
        answer = _number(step.answer, voice, digits=4)
        quantity, value = step.answer.quantity, step.answer.value
        if voice.unit(quantity, value).symbol != quantity.symbol:
            answer += f" = {voice.html(step.answer)}"
        symbol = step.solves or _left_side(step.equation)
        lines.append(f"{_symbols(symbol)} = <b>{answer}</b>")
    equations = "".join(f"<div>{line}</div>" for line in lines)
    return f"<li><h3>{voice.html(step.title)}</h3>{equations}</li>"
