"""Readers and writers."""

#: The most bytes that any file may have.
LARGEST_FILE = 20 * 2**20
