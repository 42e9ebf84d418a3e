"""Read a project, and all that it names, as it was at a git revision."""

import os
import subprocess
from pathlib import Path

from envcheck.model.problems import InputError, Position, Problem
from envcheck.reading.files import Files


def _git(*arguments: str) -> bytes:
    """Raises OSError. A partial clone is not allowed to fetch, since envcheck never uses the network."""
    environment = os.environ | {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": ""}
    try:
        done = subprocess.run(["git", *arguments], capture_output=True, env=environment, check=False)
    except FileNotFoundError:
        raise OSError(0, "git is not installed") from None
    if done.returncode:
        raise OSError(0, done.stderr.decode(errors="replace").strip().removeprefix("fatal: ").split("\n")[0])
    return done.stdout


class GitFiles(Files):
    """Paths start at the working folder, as on disk."""

    def __init__(self, revision: str) -> None:
        super().__init__()
        self.revision = revision

    def _object(self, path: str) -> str:
        return f"{self.revision}:./{Path(os.path.relpath(path)).as_posix()}"

    def holds(self, path: str) -> bool:
        try:
            _git("cat-file", "-e", self._object(path))
        except OSError:
            return False
        return True

    def fetch(self, path: str, limit: int) -> bytes:
        if int(_git("cat-file", "-s", self._object(path))) > limit:
            return bytes(limit + 1)
        return _git("cat-file", "blob", self._object(path))


def open_version(name: str) -> tuple[str, Files]:
    """The path and the files for `PATH` or `REVISION:PATH`. That path starts at the repository's top, or else here."""
    revision, colon, path = name.partition(":")
    if not colon or Path(name).drive or os.path.lexists(name):
        return name, Files()
    try:
        if not revision or revision.startswith("-"):
            raise OSError(0, "that is not a revision")
        to_top = _git("rev-parse", "--show-cdup").decode().strip()
        files = GitFiles(_git("rev-parse", "--verify", f"{revision}^{{tree}}").decode().strip())
    except (OSError, ValueError) as error:
        cause = error.strerror if isinstance(error, OSError) else error
        message = f"There is no such file, and git does not know the revision `{revision}` here: {cause}. Check both."
        raise InputError(Problem(Position(name), message)) from None
    from_top = os.path.normpath(Path(to_top, path))
    return (from_top if not path.startswith(".") and files.holds(from_top) else path), files
