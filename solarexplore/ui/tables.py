"""Small HTML tables."""

from collections.abc import Callable, Iterable, Sequence

from solarexplore.files.export import Cell
from solarexplore.ui.charts.series import css_colour
from solarexplore.ui.kit import Kit
from solarexplore.ui.markup import download_heading
from solarexplore.ui.views import Fixed, Group, Text, View
from solarexplore.words.digits import rounded
from solarexplore.words.text import Amount, Message, Voice


def table_html(voice: Voice, rows: Iterable[Sequence[object]], head: Sequence[object] = ()) -> str:
    """Rows that each start with their label, beneath any column headings."""
    lines = (
        f'<tr><th scope="row">{voice.html(label)}</th>'
        + "".join(f"<td>{voice.html(cell)}</td>" for cell in cells)
        + "</tr>"
        for label, *cells in rows
    )
    return f"<table>{head_html(voice, head)}{''.join(lines)}</table>"


def head_html(voice: Voice, headings: Sequence[object]) -> str:
    cells = "".join(
        f'<th scope="col">{voice.html(text)}</th>' if text else "<td></td>" for text in headings
    )
    return cells and f"<tr>{cells}</tr>"


def bars_html(voice: Voice, rows: Sequence[tuple[object, float, object]], colour: str) -> str:
    """Horizontal bars, from rows of label, length and the words for that length."""
    longest = max((length for _, length, _ in rows), default=0) or 1
    lines = (
        f'<tr><th scope="row">{voice.html(label)}</th><td><div style="width:'
        f'{length / longest:.0%};background:{css_colour(colour)}"></div></td>'
        f"<td>{voice.html(words)}</td></tr>"
        for label, length, words in rows
    )
    return f'<table class="se-bars">{"".join(lines)}</table>'


def table(kit: Kit, title: Message, rows: Callable[[], Iterable[Sequence[object]]]) -> View:
    """A live table with buttons that download it.

    The amounts in a row are of one quantity. A first row without any holds the headings.
    """
    voice = kit.voice

    def cells(label: object, *entries: object) -> list[Cell]:
        """With the unit beside the label."""
        if not (amounts := [entry for entry in entries if isinstance(entry, Amount)]):
            return [voice.say(entry) for entry in (label, *entries)]
        unit = voice.unit(amounts[0].quantity)
        return [voice.heading(label, unit), *(unit.show(amount.value) for amount in amounts)]

    def narrowed(row: Sequence[object]) -> Sequence[object]:
        if len(row) <= 2:
            return row
        return [rounded(c, decimals=1) if isinstance(c, float) else c for c in cells(*row)]

    def write() -> str:
        head, *body = shown = list(rows())
        if any(isinstance(cell, Amount) for cell in head):
            return table_html(voice, map(narrowed, shown))
        return table_html(voice, map(narrowed, body), head)

    heading = download_heading(kit, title, lambda: [cells(*row) for row in rows()])
    body = Text(kit, write, "se-text se-numbers")
    return Group(kit, "se-stack", [Fixed(heading), body])
