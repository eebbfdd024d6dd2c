"""Pure functions on floats and arrays, in SI units with kelvin and degrees."""
