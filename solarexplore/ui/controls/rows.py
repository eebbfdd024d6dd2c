"""Controls for a list whose length the reader can change."""

from collections.abc import Callable
from typing import NamedTuple

from solarexplore.ui.kit import Kit
from solarexplore.ui.views import View
from solarexplore.words.text import N_, Message


class Resizing(NamedTuple):
    """The buttons beneath a list. `lengths` are the fewest and the most entries."""

    label: Message
    add: Callable[[], object]
    remove: Callable[[], object]
    lengths: tuple[int, int]


class Rows(View):
    """An editor for each of `count()` entries. `editor` builds the one for a position."""

    def __init__(
        self,
        kit: Kit,
        count: Callable[[], int],
        editor: Callable[[int], View],
        resizing: Resizing | None = None,
    ) -> None:
        self._count, self._editor, self._resizing = count, editor, resizing
        self._editors: list[View] = []
        self._after = []
        if resizing:
            self._add = kit.button(resizing.label, resizing.add)
            self._remove = kit.button(N_("Remove the last"), resizing.remove)
            self._after.append(kit.box("se-row", self._add, self._remove))
        self.widget = kit.box("se-stack se-entries")

    def refresh(self) -> None:
        count = self._count()
        self._editors += map(self._editor, range(len(self._editors), count))
        for editor in self._editors[:count]:
            editor.refresh()
        self.widget.children = [*(editor.widget for editor in self._editors[:count]), *self._after]
        if self._resizing:
            fewest, most = self._resizing.lengths
            self._remove.disabled, self._add.disabled = count <= fewest, count >= most
