"""Settings of one learner's server. This runs as the learner, each time that the server starts."""

import shutil
from pathlib import Path

from solarexplore.server import configure

c = get_config()  # noqa: F821
configure(c)

# Give memory back: stop kernels that no tab has used for ten minutes, then the empty server.
c.MappingKernelManager.cull_idle_timeout = 600
c.MappingKernelManager.cull_interval = 60
c.ServerApp.shutdown_no_activity_timeout = 1800

# The learner gets the dashboard and the lessons. Copies that are already there stay as they are.
source = Path(__file__).resolve().parents[1]
for notebook in (source / "dashboards").rglob("*.ipynb"):
    copy = Path.home() / notebook.relative_to(source)
    if not copy.exists():
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(notebook, copy)
