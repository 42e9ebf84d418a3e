"""`diff` against git revisions, and the hook under the real pre-commit."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from support import BRICK, ROOT, WALL, czech, run, write

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
HOUSE = czech(
    {"wall": {**WALL, "layers": [BRICK, {"material": "wool", "thickness": "160 mm"}]}},
    "office.yaml",
    include="materials.yaml",
)


def git(folder, *arguments):
    identity = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false")
    return subprocess.run(
        ["git", *identity, *arguments], cwd=folder, capture_output=True, text=True, check=True
    ).stdout.strip()


def commit(folder):
    git(folder, "init", "-q")
    git(folder, "add", "-A")
    git(folder, "commit", "-qm", "Save")


def wool(folder, conductivity):
    write(
        folder, {"materials": {"wool": {"conductivity": conductivity, "mu": 1, "density": 100}}}, "house/materials.yaml"
    )


@pytest.fixture
def repository(tmp_path, monkeypatch):
    folder = tmp_path / "design"
    write(folder, HOUSE, "house/project.yaml")
    write(folder, {"id": "office", "extends": "csn-73-0540-2-2011"}, "house/office.yaml")
    wool(folder, 0.039)
    commit(folder)
    monkeypatch.chdir(folder)
    return folder


def test_diff_reads_includes_at_the_revision(repository, monkeypatch):
    wool(repository, 0.07)
    monkeypatch.chdir(repository / "house")
    for old in ("HEAD:house/project.yaml", "HEAD:./project.yaml", "HEAD:project.yaml"):
        found = json.loads(run("diff", old, "project.yaml", "--format", "json").stdout)
        assert found["verdict"] == {"old": "pass", "new": "fail"}
    assert found["inputs"] == [{"key": ["materials", "wool", "conductivity"], "old": "0.039", "new": "0.07"}]
    assert found["results"][0] == found["results"][0] | {
        "result": "iso.u_value",
        "new": pytest.approx(1 / (0.545 + 0.16 / 0.07)),
    }
    assert found["findings"][0] == found["findings"][0] | {
        "rule": "csn-73-0540-2-2011/u-value",
        "old": "pass",
        "new": "fail",
    }
    assert "Newly passing:" in run("diff", "project.yaml", "HEAD:./project.yaml").stdout


@pytest.mark.parametrize("old", ["nowhere:house/project.yaml", "HEAD:gone.yaml", "--output=x:house/project.yaml"])
def test_diff_of_what_is_not_there(repository, old):
    result = run("diff", "--", old, "house/project.yaml")
    assert (result.exit_code, ": error: " in result.stderr) == (2, True)


def test_diff_lines_up_layers_ignores_units_and_keeps_names_as_text(tmp_path):
    name = "a|b <b>[x](y) @team"
    old = write(tmp_path, czech({name: WALL}), "old.yaml")
    layers = [{"sd": "5 m"}, {**BRICK, "thickness": "0.3 m"}, WALL["layers"][1]]
    printed = run(
        "diff", old, write(tmp_path, czech({name: {**WALL, "layers": layers}})), "--format", "markdown"
    ).stdout
    rows = [line for line in printed.splitlines() if line.startswith("| assemblies")]
    assert rows == [r"| assemblies.a\|b &lt;b&gt;\[x\](y) @&#8203;team.layers.0 | (not given) | {sd: 5 m} |"]
    assert run("diff", old, old).stdout == "No changes. The verdict is pass.\n"


def test_the_hook_under_pre_commit(repository, tmp_path):
    """pre-commit builds the hook's environment from a local clone, which needs a package index and some time."""
    hooks = tmp_path / "hooks"
    hooks.mkdir()
    for name in ("envcheck", "rules", "templates"):
        shutil.copytree(ROOT / name, hooks / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", ".pre-commit-hooks.yaml", "README.md", "LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / name, hooks)
    commit(hooks)
    config = {"repos": [{"repo": str(hooks), "rev": git(hooks, "rev-parse", "HEAD"), "hooks": [{"id": "envcheck"}]}]}
    (repository / ".pre-commit-config.yaml").write_text(json.dumps(config))
    write(repository, czech({"wall": {**WALL, "layers": [BRICK]}}), "old/failing.yaml")
    commit(repository)

    def hook():
        git(repository, "add", "-A")
        environment = os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "cache")}
        result = subprocess.run(
            [sys.executable, "-m", "pre_commit", "run"], env=environment, capture_output=True, text=True, check=False
        )
        git(repository, "reset", "-q", "--hard")
        return result.returncode, result.stdout

    write(repository, "services: {web: [unclosed\n", "compose.yaml")
    code, printed = hook()
    assert code == 0, printed
    wool(repository, 0.038)
    assert hook()[0] == 0
    wool(repository, 0.07)
    code, printed = hook()
    assert (code, "csn-73-0540-2-2011/u-value" in printed, "failing.yaml" in printed) == (1, True, False)
    write(
        repository,
        {"id": "office", "rules": [{"id": "strict", "value": "iso.u_value", "max": 0.1}]},
        "house/office.yaml",
    )
    assert "office/strict" in hook()[1]
    (repository / "house/materials.yaml").unlink()
    assert "Cannot read" in hook()[1]


def test_diff_shows_a_loosened_rule_through_a_symbolic_link(repository):
    (repository / "house/link.yaml").symlink_to("project.yaml")
    write(repository, {"id": "office", "rules": [{"id": "u", "value": "iso.u_value", "max": 0.5}]}, "house/office.yaml")
    commit(repository)
    write(repository, {"id": "office", "rules": [{"id": "u", "value": "iso.u_value", "max": 0.9}]}, "house/office.yaml")
    printed = run("diff", "HEAD:house/link.yaml", "house/link.yaml").stdout
    assert "rules.office.version" in printed
    assert "limit of office/u: 0.500 W/(m²K) -> 0.900 W/(m²K)" in printed
