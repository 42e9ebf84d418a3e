"""`envcheck schema`."""

from envcheck.cli import console
from envcheck.model.schema import project_schema


def command() -> None:
    """Print the JSON Schema of a project file, for completion in an editor."""
    console.print_json(project_schema())
