"""Small HTML tables."""

from collections.abc import Iterable, Sequence

from solarexplore.ui.charts.series import css_colour
from solarexplore.words.text import Voice


def table_html(voice: Voice, rows: Iterable[Sequence[object]]) -> str:
    """Rows that each start with their label."""
    lines = (
        f'<tr><th scope="row">{voice.html(label)}</th>'
        + "".join(f"<td>{voice.html(cell)}</td>" for cell in cells)
        + "</tr>"
        for label, *cells in rows
    )
    return f"<table>{''.join(lines)}</table>"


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
