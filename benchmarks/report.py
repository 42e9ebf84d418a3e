"""The speed of the PDF report, as ratios measured in one run: `python benchmarks/report.py`. Exits 1 on a miss."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
HOUSE = ROOT / "projects" / "prague-house.yaml"
MOST_START_UP_RATIO = 7
MOST_GROWTH = 12
REPEATS = 5
ONE_LINE = "import sys, weasyprint; weasyprint.HTML(string='<p>One line</p>').write_pdf(sys.argv[1])"


def timed(folder, *arguments):
    """A whole process, with its bytecode cached as that of an installed program is."""
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "PYTHONDONTWRITEBYTECODE": ""}
    start = time.perf_counter()
    subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True, env=environment)
    return time.perf_counter() - start


def report(folder, project):
    return timed(folder, "-m", "envcheck", "report", project, "-o", folder / "report.pdf")


def repeated_house(folder, count):
    """The house's wall, roof, floor, window and door in turn, each with its own area."""
    project = yaml.safe_load(HOUSE.read_text(encoding="utf-8"))
    kinds = [project["assemblies"][name] for name in ("wall", "roof", "slab", "windows", "door")]
    project["assemblies"] = {f"part-{index}": {**kinds[index % 5], "area": 50 + index} for index in range(count)}
    project["include"] = [str(HOUSE.parent.resolve() / name) for name in project["include"]]
    path = folder / f"{count}.yaml"
    path.write_text(yaml.safe_dump(project, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pairs = [
            (timed(folder, "-c", ONE_LINE, folder / "line.pdf"), report(folder, HOUSE)) for _ in range(REPEATS + 1)
        ]
        line, house = map(statistics.median, zip(*pairs[1:], strict=True))
        print(
            f"One line {line:.2f} s, the Prague house {house:.2f} s: {house / line:.1f} times, "
            f"at most {MOST_START_UP_RATIO}"
        )
        # The short run stands on both sides of the long one, so that a drift in the machine's speed cancels.
        before, many, after = (report(folder, repeated_house(folder, count)) for count in (20, 200, 20))
        few = (before + after) / 2
        print(f"20 assemblies {few:.1f} s, 200 assemblies {many:.1f} s: {many / few:.1f} times, at most {MOST_GROWTH}")
    return 0 if house / line <= MOST_START_UP_RATIO and many / few <= MOST_GROWTH else 1


if __name__ == "__main__":
    sys.exit(main())
