"""What the tests share: run the command on a project, and read its answer."""

import json
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

from envcheck.cli import application

ROOT = Path(__file__).parent.parent
PROJECTS = ROOT / "projects"
SAMPLES = ROOT.parent / "shared" / "samples"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample files are not beside the checkout")


def run(*arguments):
    """The result has `exit_code`, `stdout` and `stderr`. A traceback fails the test."""
    return CliRunner().invoke(application(str(arguments[0])), list(map(str, arguments)), catch_exceptions=False)


def write(folder, project, name="project.yaml"):
    """`project` is YAML text, or a mapping to which `format` is added."""
    path = Path(folder) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    text = (
        project
        if isinstance(project, str)
        else yaml.safe_dump({"format": 1, **project}, allow_unicode=True, sort_keys=False)
    )
    path.write_text(text, encoding="utf-8")
    return path


def calc(folder, project):
    result = run("calc", write(folder, project), "--format", "json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def calc_assembly(folder, assembly, **project):
    return calc(folder, {**project, "assemblies": {"it": assembly}})["assemblies"]["it"]


def check(folder, project, *options):
    """The project's entry in the JSON of `check`."""
    result = run("check", write(folder, project), "--format", "json", *options)
    assert result.exit_code in (0, 1), result.stderr
    return json.loads(result.stdout)["projects"][0]


def finding(checked, rule, subject=None):
    """The one finding of a rule, named without its set."""
    (found,) = [
        each for each in checked["findings"] if each["rule"].endswith(f"/{rule}") and subject in (None, each["subject"])
    ]
    return found
