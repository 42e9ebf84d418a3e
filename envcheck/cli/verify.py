"""`envcheck verify`."""

from typing import Annotated

import typer

from envcheck.cli import console


def command(
    report: Annotated[str, typer.Argument(help="A PDF report that envcheck wrote.")],
    everything: Annotated[bool, typer.Option("--all", help="List every difference, however many.")] = False,
) -> None:
    """Recompute a report from the inputs embedded in it. This is not a signature check.

    Exit status: 0 the embedded results hold; 1 they differ; 2 the file is not a report.
    """
    from envcheck.output.report.verification import verify

    with console.refusing_bad_input(), console.progress() as progress:
        verification = verify(report, progress)
    console.print_lines(verification.lines(everything))
    raise typer.Exit(1 if verification.differences else 0)
