"""The gettext catalogues: every `.po` file in `locale/<language>/`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

LOCALE = Path(__file__).parent.parent / "locale"

#: Each language under its own name for itself.
LANGUAGES = {"en": "English"}


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """Translations by their English text. English itself has none."""
    entries: dict[str, str] = {}
    for path in sorted((LOCALE / language).glob("*.po")):
        from babel.messages.pofile import read_po

        with path.open("rb") as file:
            entries |= {str(m.id): str(m.string) for m in read_po(file) if m.id and m.string}
    return entries
