"""The little that needs code in the browser: see `static/bridge.js`."""

from pathlib import Path

import anywidget
from traitlets import Bool, Unicode

STATIC = Path(__file__).parent / "static"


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

    def download(self, filename: str, content: bytes) -> None:
        self.send({"download": filename}, buffers=[content])
