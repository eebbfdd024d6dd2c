"""Write docs/parameters.md from the declarations."""

from pathlib import Path

from solarexplore import SolarModel

TARGET = Path(__file__).parents[1] / "docs" / "parameters.md"
INTRODUCTION = """# Parameters

`make docs` writes this page from the declarations in `solarexplore/models/`.
Values are in the units of Python and of links. Sliders cover the everyday part of each range.
"""


def reference() -> str:
    lines = [INTRODUCTION]
    for key, topic in SolarModel().topics.items():
        lines += [f"## `{type(topic).__name__}` (`{key}`)\n"]
        lines += ["| Name | On the page | Default | Allowed | Meaning |", "|---|---|---|---|---|"]
        lines += [
            f"| `{name}` | {p.label} | `{p.default_value!r}` | {p.allowed()} | {p.explanation} |"
            for name, p in topic.parameters.items()
        ]
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    TARGET.write_text(reference(), encoding="utf-8")
