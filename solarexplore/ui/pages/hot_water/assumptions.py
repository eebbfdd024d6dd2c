"""What the water heater's model takes for granted."""

from solarexplore.words.text import N_

ASSUMPTIONS = (
    N_("The weather is a typical year, steady within each hour. No snow covers the collector."),
    N_(
        "The collector follows a straight efficiency line, holds no heat, and feels neither wind "
        "nor the cold sky. That overstates how hot it gets when idle, and flatters a bare mat."
    ),
    N_("Its rating holds at any ordinary flow, and is reduced only where the flow is very slow."),
    N_(
        "The pump runs in sunlight, while the loop gains heat and the top of the tank is below "
        "the cut-out. Its electricity is counted apart, and does not warm the water."
    ),
    N_(
        "The pipes are copper and run outdoors. Warming them after a stop counts as pipe loss, "
        "and never takes heat from the tank."
    ),
    N_(
        "The exchanger heats water from the bottom of the tank and returns it at the top. "
        "Both its sides carry the same heat for each degree."
    ),
    N_(
        "The tank is a stack of equal, stirred layers that share the wall's loss evenly. They "
        "mix whenever cooler water lies on warmer, and conduct no heat to each other."
    ),
    N_(
        "The household draws the same water every day, most of it in the morning and the "
        "evening. The mains temperature follows the seasons, by a fit to places in the USA."
    ),
    N_(
        "A valve mixes hotter water down to what is wanted, and a heater after the tank tops up "
        "the rest without loss. The solar fraction is the share that this heater is spared, so "
        "it includes any warmth that a cold tank takes from its room."
    ),
    N_(
        "Unless you set the tank's temperature, the 10 days before the chosen one are run "
        "first. Heat stored on those days counts for the day on which it is used."
    ),
    N_("Nothing freezes or boils, and the fluids' heat capacities never change."),
)
