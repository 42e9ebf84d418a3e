"""Write a file whole or not at all, and never over a user's own unasked."""

import os
from pathlib import Path

from envcheck.model.problems import InputError, Position, Problem


def refuse_existing(path: Path) -> None:
    if path.exists() or path.is_symlink():
        raise InputError(
            Problem(Position(str(path)), "The file exists. Choose another name, or add --force to replace it.")
        )


def save(path: Path, content: bytes) -> None:
    """Replaces `path` in one step, so that a failure leaves what was there. Raises InputError."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".envcheck-{os.getpid()}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not a regular file")
        try:
            with draft.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        cause = (error.strerror or str(error)).lower()
        message = f"Cannot write the file: {cause}. Check the folder, and close the file if it is open."
        raise InputError(Problem(Position(str(path)), message)) from None
