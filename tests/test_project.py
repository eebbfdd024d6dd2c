"""The files around the package agree with it."""

import doctest
import re
import subprocess
import sys
import tomllib

import nbformat
import pytest
import yaml
from packaging.specifiers import SpecifierSet

from solarexplore.models.links import NOTEBOOK
from solarexplore.server import dashboard_notebook
from tests.browser.harness import ROOT
from tools.parameter_reference import TARGET, reference

MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("path", [ROOT / "environment.yml", ROOT / "binder" / "environment.yml"])
def test_conda_environments_take_their_packages_from_pyproject(path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    python, pip, by_pip = yaml.safe_load(path.read_text())["dependencies"]
    assert python.removeprefix("python=") in SpecifierSet(project["requires-python"])
    assert pip == "pip"
    assert [(path.parent / entry).resolve() for entry in by_pip["pip"]] == [ROOT.resolve()]


@pytest.mark.skipif(sys.platform == "win32", reason="repo2docker does not run on Windows")
def test_repo2docker_accepts_the_binder_folder():
    options = ["--no-build", "--user-id", "1000", "--user-name", "jovyan", ROOT]
    done = subprocess.run(
        [sys.executable, "-m", "repo2docker", *options], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "binder/environment.yml" in done.stdout + done.stderr
    assert "binder/postBuild" in done.stdout + done.stderr


def test_binders_notebook_is_the_one_that_the_command_serves():
    ours, served = nbformat.read(ROOT / NOTEBOOK, 4), dashboard_notebook()
    assert (ours.cells, ours.metadata) == (served.cells, served.metadata)


def test_the_parameter_reference_is_current():
    assert TARGET.read_text(encoding="utf-8") == reference(), "run `make docs`"


@pytest.mark.parametrize("path", MANUAL, ids=lambda path: path.name)
def test_the_manuals_examples_run_and_its_links_lead_somewhere(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page, names = path.read_text(encoding="utf-8"), {}
    for code in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        if code.startswith(">>>"):
            example = doctest.DocTestParser().get_doctest(code, names, path.name, None, 0)
            assert doctest.DocTestRunner().run(example, clear_globs=False).failed == 0
            names = example.globs
        else:
            exec(code, names)
    for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", page):
        assert (path.parent / target).exists(), target


def test_the_first_page_imports_nothing_heavy():
    code = "import sys, solarexplore as se; se.dashboard(); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "bqplot" in modules
    assert {"scipy", "pvlib", "openpyxl", "contourpy"}.isdisjoint(modules)
