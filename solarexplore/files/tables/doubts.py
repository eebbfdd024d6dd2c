"""The notes that the reader should act on."""

from solarexplore.words.text import N_, Message


def warning(note: Message) -> Message:
    """Mark a note as one that the reader should act on."""
    return N_("Warning: {note}", note=note)


def is_warning(note: Message) -> bool:
    return note.template == warning(note).template
