"""Measured temperatures against time."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from solarexplore.files.arrays import as_numbers
from solarexplore.files.notes import as_note, notes_from_json, notes_to_json
from solarexplore.physics.constants import Array
from solarexplore.words.errors import InputError, excerpt
from solarexplore.words.text import N_, Message

FEWEST, MOST = 5, 200_000
COLDEST, HOTTEST = 1, 6000  # K
SHORTEST, LONGEST = 1e-6, 1e9  # s


@dataclass(frozen=True, eq=False)
class Measurement:
    """`temperatures` in K at `times` in s, which are then counted from the first of them."""

    times: Array = field(repr=False)
    temperatures: Array = field(repr=False)
    name: str = ""
    notes: tuple[Message, ...] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        times, temperatures = _numbers(self.times), _numbers(self.temperatures)
        if len(times) != len(temperatures) or not FEWEST <= len(times) <= MOST:
            raise InputError(
                N_(
                    "A measurement needs from {fewest} to {most} readings, each with its time. "
                    "This one has {count}.",
                    fewest=FEWEST,
                    most=MOST,
                    count=min(len(times), len(temperatures)),
                )
            )
        times -= times[0]
        if (np.diff(times) < 0).any() or not SHORTEST <= times[-1] <= LONGEST:
            raise InputError(N_("The times must rise, over a microsecond to thirty years."))
        if temperatures.min() < COLDEST or temperatures.max() > HOTTEST:
            raise InputError(N_("The temperatures must be from 1 K to 6000 K."))
        times.setflags(write=False)
        temperatures.setflags(write=False)
        vars(self).update(times=times, temperatures=temperatures, name=excerpt(self.name, 120))
        vars(self).update(notes=tuple(map(as_note, self.notes)))

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Measurement)
            and np.array_equal(self.times, other.times)
            and np.array_equal(self.temperatures, other.temperatures)
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "notes": notes_to_json(self.notes),
            "times": self.times.tolist(),
            "temperatures": self.temperatures.tolist(),
        }

    @classmethod
    def from_json(cls, data: object) -> Measurement:
        match data:
            case {"times": times, "temperatures": temperatures, **rest}:
                notes = notes_from_json(rest.get("notes", []))
                return cls(times, temperatures, excerpt(rest.get("name", ""), 120), notes)
        raise InputError(N_("A saved measurement needs its times and temperatures."))


def _numbers(values: Any) -> Array:
    if (array := as_numbers(values, largest=1e100)) is None:
        raise InputError(N_("The times and temperatures must be lists of numbers."))
    return array
