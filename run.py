"""Run envcheck from a checkout, in an environment that this script makes and keeps in `.venv`.

python3 run.py COMMAND ...   any envcheck command
python3 run.py test ...      the tests; further arguments go to pytest
python3 run.py lint          ruff, mypy and import-linter
python3 run.py docs          write the generated pages of docs/ again
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / "python")
LINTERS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports"])


def install(extras: str) -> None:
    """Installs once for each state of pyproject.toml, and again if the checkout has moved."""
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extras}"
    if stamp.exists() and stamp.read_text() == state:
        return
    print(f"Setting up {ENVIRONMENT} ...", file=sys.stderr)
    try:
        if not any(SCRIPTS.glob("pip*")):
            venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Cannot make the environment: {error}\nOn Debian and Ubuntu, install python3-venv first.")
    command = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".[{extras}]"]
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        sys.exit("The dependencies could not be installed; pip's message is above.")
    stamp.write_text(state)


def main(arguments: list[str]) -> int:
    task = arguments[0] if arguments else ""
    if task == "test":
        install("test")
        return subprocess.call([PYTHON, "-m", "pytest", "--numprocesses", "auto", "-ra", *arguments[1:]], cwd=ROOT)
    if task == "lint":
        install("test,lint")
        return max(subprocess.call([str(SCRIPTS / name), *options], cwd=ROOT) for name, *options in LINTERS)
    if task == "docs":
        install("test")
        return subprocess.call([PYTHON, "tests/generated_docs.py"], cwd=ROOT)
    install("ifc,xlsx" if task == "import" else "xlsx")
    return subprocess.call([PYTHON, "-m", "envcheck", *arguments])


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("envcheck needs Python 3.11 or later.")
    sys.exit(main(sys.argv[1:]))
