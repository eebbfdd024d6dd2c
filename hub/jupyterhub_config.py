"""A JupyterHub that takes each learner to a dashboard of their own. See docs/teachers.md."""

import os
import sys
from pathlib import Path

c = get_config()  # noqa: F821

# Anyone with an account on this machine may sign in, with that account's password.
c.Authenticator.allow_all = True

# Put an HTTPS proxy in front of this address before passwords cross a network.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

# The proxy and the learners' servers come from the hub's own environment, active or not.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
c.Spawner.environment = {"PATH": os.environ["PATH"]}
c.Spawner.args = [f"--config={Path(__file__).resolve().with_name('learner_config.py')}"]
c.Spawner.default_url = "/voila/render/dashboards/solarexplore.ipynb"
c.Spawner.http_timeout = 120
