"""The little that needs code in the browser: see `static/bridge.js`."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import anywidget
from ipywidgets import Widget
from traitlets import Bool, Unicode

STATIC = Path(__file__).parent / "static"
#: A widget's id, its message and the buffers of that.
_Update = tuple[str, dict[str, Any], list[Any]]


class Bridge(anywidget.AnyWidget):
    _esm = "".join(path.read_text(encoding="utf-8") for path in sorted(STATIC.glob("*.js")))

    #: Whether the reader is holding a slider or a point of a chart.
    dragging = Bool(False).tag(sync=True)
    language = Unicode("en").tag(sync=True)
    #: The query to show in the address bar; `None` inside a notebook, whose address is not ours.
    address = Unicode(None, allow_none=True).tag(sync=True)
    #: HTML to show if the kernel goes away.
    farewell = Unicode("").tag(sync=True)
    #: The page's address without its query, as the browser has it.
    location = Unicode("").tag(sync=True)

    #: Whether the browser can take many widgets' updates in one message.
    takes_batches = Bool(False).tag(sync=True)
    _batch: list[_Update] | None = None

    def adopt(self, widget: Widget) -> None:
        """Let a widget's updates join a `batch`."""
        send = widget._send

        def send_or_hold(message: dict[str, Any], buffers: list[Any] | None = None) -> None:
            if self._batch is None or message["method"] != "update":
                send(message, buffers)
            else:
                self._batch.append((widget.model_id, message, buffers or []))

        widget._send = send_or_hold

    @contextmanager
    def batch(self) -> Iterator[None]:
        """During a drag, send a block's updates as one message, so that they cost one repaint."""
        if self._batch is not None or not (self.dragging and self.takes_batches):
            yield
            return
        held: list[_Update] = []
        self._batch = held
        try:
            yield
        finally:
            self._batch = None
            updates = [(name, message, len(buffers)) for name, message, buffers in held]
            self.send({"updates": updates}, [part for *_, buffers in held for part in buffers])

    def download(self, filename: str, content: bytes) -> None:
        self.send({"download": filename}, buffers=[content])
