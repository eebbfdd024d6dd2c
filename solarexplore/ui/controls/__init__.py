"""Controls for parameters. `control_for.register` adds one for a new kind of parameter."""

from solarexplore.ui.controls.parameters import control_for

__all__ = ["control_for"]
