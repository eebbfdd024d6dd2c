import socket
import subprocess
import sys

import pytest

from solarexplore.cli import main


def test_link(capsys):
    assert main(["link", "--repo", "OWNER/NAME"]) == 0
    assert capsys.readouterr().out == (
        "https://mybinder.org/v2/gh/OWNER/NAME/HEAD"
        "?urlpath=voila%2Frender%2Fdashboards%2Fsolarexplore.ipynb\n"
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["link", "--repo", "a/b/c"], "OWNER/NAME"),
        (["link"], "--repo"),
        (["--port", "70000"], "65535"),
        (["--port", "x"], "--port"),
    ],
)
def test_bad_input_exits_with_status_2_and_one_line(arguments, cause):
    done = subprocess.run(
        [sys.executable, "-m", "solarexplore", *arguments], capture_output=True, text=True
    )
    assert (done.returncode, len(done.stderr.splitlines())) == (2, 1)
    assert cause in done.stderr


def test_a_port_in_use_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["--port", str(port)]) == 2
    assert f"127.0.0.1:{port}" in capsys.readouterr().err
