"""Bring each language's catalogue up to date with the source, and list what is untranslated.

`python -m tools.translations de` starts a catalogue for a new language.
"""

import ast
import sys

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from solarexplore.words.catalogues import LANGUAGES, LOCALE, catalogue_path


def template() -> Catalog:
    """Every sentence marked in the source."""
    found = Catalog(project="solarexplore")
    # Babel's own extractor misses a call inside an f-string.
    for path in sorted(LOCALE.parent.rglob("*.py")):
        place = path.relative_to(LOCALE.parent).as_posix()
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "N_"
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            found.add(ast.literal_eval(call.args[0]), locations=[(place, None)])
    for message in found:
        message.flags.clear()  # Babel takes "90 % of" for a printf placeholder.
    return found


def update(language: str) -> list[str]:
    path, catalogue = catalogue_path(language), template()
    if path.exists():
        with path.open("rb") as file:
            old = read_po(file)
        for message in catalogue:
            if message.id and message.id in old:
                message.string = old[message.id].string
    path.parent.mkdir(exist_ok=True)
    with path.open("wb") as file:
        file.write(
            f'msgid ""\nmsgstr ""\n"Language: {language}\\n"\n'
            '"Content-Type: text/plain; charset=utf-8\\n"\n\n'.encode()
        )
        write_po(file, catalogue, width=0, omit_header=True, include_lineno=False)
    return [str(message.id) for message in catalogue if message.id and not message.string]


if __name__ == "__main__":
    for language in sys.argv[1:] or LANGUAGES.keys() - {"en"}:
        missing = update(language)
        print(f"{catalogue_path(language).name}: {len(missing)} untranslated", *missing, sep="\n")
