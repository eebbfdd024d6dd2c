"""Controls, charts, the page frame and the shell."""
