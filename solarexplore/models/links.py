"""A dashboard's state as the query of a URL."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl, quote, urlencode

from solarexplore.models.base import Model
from solarexplore.words.errors import InputError, Refusal, excerpt
from solarexplore.words.text import N_, InPythonUnits, Message

NOTEBOOK = "dashboards/solarexplore.ipynb"
LONGEST_QUERY = 20_000


def read_query(query: str) -> dict[str, str]:
    if len(query) > LONGEST_QUERY:
        raise InputError(N_("The link is longer than {limit} characters.", limit=LONGEST_QUERY))
    return dict(parse_qsl(query.removeprefix("?"), keep_blank_values=True))


def apply_query(topics: Mapping[str, Model[Any]], entries: Mapping[str, str]) -> list[Message]:
    """Set each `topic.parameter` of a link, and say which were left out and why."""
    problems: list[Message] = []
    values: dict[str, dict[str, object]] = {}
    for key, text in entries.items():
        topic, dot, name = key.partition(".")
        if not dot:
            continue
        try:
            if topic not in topics:
                raise InputError(N_("There is no page called “{name}”.", name=excerpt(topic)))
            parameter = topics[topic].parameter(name)
            value = parameter.check(parameter.from_text(text))
            values.setdefault(topic, {})[name] = value
        except Refusal as error:
            problems.append(left_out(key, error))
    for topic, changes in values.items():
        try:
            topics[topic].update(**changes)
        except Refusal as error:
            problems.append(left_out(topic, error))
    return problems


def write_query(topics: Mapping[str, Model[Any]], display: Mapping[str, str]) -> str:
    """The display settings, and every parameter that differs from its default."""
    entries = {key: value for key, value in display.items() if value not in ("celsius", "en")}
    for key, topic in topics.items():
        for name, parameter in topic.parameters.items():
            value = getattr(topic, name)
            if value != parameter.default_value and (text := parameter.to_text(value)) is not None:
                entries[f"{key}.{name}"] = text
    return urlencode(entries, safe=",")


def left_out(key: str, error: Refusal) -> Message:
    # Links are written in the models' units, so the reason is too.
    reason = InPythonUnits(error.message)
    return N_("The link's “{key}” was left out. {reason}", key=excerpt(key), reason=reason)


def binder_link(repository: str, query: str = "") -> str:
    """A link that starts the dashboard of a public GitHub repository on mybinder.org."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]*/(?!\.+$)[A-Za-z0-9._-]+", repository):
        raise InputError(
            N_("The repository must be written OWNER/NAME, not “{text}”.", text=excerpt(repository))
        )
    path = f"voila/render/{NOTEBOOK}" + (f"?{query}" if query else "")
    return f"https://mybinder.org/v2/gh/{repository}/HEAD?urlpath={quote(path, safe='')}"
