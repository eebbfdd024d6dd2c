"""Scripts for maintainers. Run them from the root, as `python -m tools.<name>`."""
