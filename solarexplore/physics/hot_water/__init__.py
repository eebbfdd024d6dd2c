"""A solar water heater: its collector, pipes, tank and household, and their run through time."""
