"""Bundled tables and their cached loaders. `SOURCES.md` credits each table."""

from pathlib import Path

FOLDER = Path(__file__).parent
