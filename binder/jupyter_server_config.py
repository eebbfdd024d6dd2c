"""Sets up Voilà as an extension of Binder's Jupyter server. `postBuild` installs this file."""

from solarexplore.server import configure

configure(get_config())  # noqa: F821
