"""Every topic in one object."""

from typing import Any

from traitlets import Bunch, HasTraits, Instance

from solarexplore.models.base import Model
from solarexplore.models.lit_object import LitObject


class SolarModel(HasTraits):
    """Holds one model for each topic, in the order of the dashboard's pages."""

    lit_object = Instance(LitObject, args=(), read_only=True)

    def __init__(self) -> None:
        super().__init__()
        for topic in self.topics.values():
            if shared := [name for name, p in topic.parameters.items() if p.shared]:
                topic.observe(self._share, shared)

    @property
    def topics(self) -> dict[str, Model[Any]]:
        """The models by their keys."""
        names = [name for name, value in vars(SolarModel).items() if isinstance(value, Instance)]
        return {name: getattr(self, name) for name in names}

    def _share(self, change: Bunch) -> None:
        for topic in self.topics.values():
            parameter = topic.parameters.get(change.name)
            if parameter and parameter.shared and getattr(topic, change.name) != change.new:
                topic.update(**{change.name: change.new})
