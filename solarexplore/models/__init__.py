"""One traitlets model for each topic, and what they share."""
