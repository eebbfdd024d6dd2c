"""Numbers, units and sentences as people read and write them."""
