"""Charts: a page says what to draw, in the models' units, and `Chart` keeps bqplot to it."""

from solarexplore.ui.charts.axes import Axis
from solarexplore.ui.charts.chart import Chart
from solarexplore.ui.charts.series import Area, Line, Points, Series, Span, band

__all__ = ["Area", "Axis", "Chart", "Line", "Points", "Series", "Span", "band"]
