"""Time `check` and the Python API against their yardsticks, as ratios in one run.

    python benchmarks/checking.py [--peer PYTHON_WITH_HONEYBEE_ENERGY]

Commands are timed as whole processes, in turns, and the fastest of each is compared.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECTS = Path(__file__).parent.parent / "projects"
SCRIPTS = str(Path(sys.executable).parent)
ENVCHECK = shutil.which("envcheck", path=SCRIPTS)
IMPORTS = "import yaml, numpy, pydantic\nclass Model(pydantic.BaseModel):\n    value: int"
YAML_LOAD = "import sys, yaml; yaml.load(open(sys.argv[1], 'rb'), yaml.CSafeLoader)"

# Both build five new layers for every U-value, and neither import is timed.
RATE = """
import time
{setup}
def build(index):
    more = index * 1e-6
    return [(0.015, 0.8, 1600), (0.2 + more, 0.5, 900), (0.005, 0.8, 1400), (0.1 + more, 0.038, 20), (0.004, 0.7, 1800)]
def rate(first):
    start = time.perf_counter()
    for index in range(first, first + 4000):
        u_value(build(index))
    return 4000 / (time.perf_counter() - start)
print(max(rate(4000 * turn) for turn in range(4)))
"""
OURS = """
import envcheck
def u_value(layers):
    return envcheck.u_value([(d, k) for d, k, rho in layers])
"""
WHOLE_PROJECT = """
import envcheck
def u_value(layers):
    wall = {"type": "wall", "layers": [{"thickness": f"{d} m", "conductivity": k} for d, k, rho in layers]}
    return envcheck.calculate({"format": 1, "assemblies": {"wall": wall}}).assemblies["wall"].iso.u_value
"""
HONEYBEE = """
from honeybee_energy.construction.opaque import OpaqueConstruction
from honeybee_energy.material.opaque import EnergyMaterial
def u_value(layers):
    return OpaqueConstruction("wall", [EnergyMaterial("layer", d, k, rho, 900) for d, k, rho in layers]).u_factor
"""


def measure(command):
    """Seconds and peak megabytes of one process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def fastest(commands, turns):
    runs = [{name: measure(command) for name, command in commands.items()} for _ in range(turns)]
    return {name: min(run[name] for run in runs) for name in commands}


def large_project(count):
    """Different five-layer walls. Some fail, and most condense in the coldest weather."""
    pick = random.Random(count).uniform
    lines = ["format: 1", "rules: [csn-73-0540-2-2011]", "site: {location: Praha}", "spaces:"]
    lines += ["  living: {temperature: 20, humidity: 50}", "assemblies:"]
    for number in range(count):
        layers = [
            ("Plaster", pick(10, 20), pick(0.7, 1.0), pick(6, 20), 1600),
            ("Masonry", pick(200, 440), pick(0.15, 0.8), pick(5, 12), 1200),
            ("Adhesive", pick(3, 10), 0.8, 20, 1400),
            ("Insulation", pick(80, 260), pick(0.031, 0.042), pick(1, 50), 40),
            ("Render", pick(4, 8), 0.7, pick(20, 60), 1800),
        ]
        lines += [f"  wall-{number}:", "    type: wall", f"    area: {pick(5, 50):.1f}", "    layers:"]
        lines += [
            f"      - {{name: {name}, thickness: {size:.1f} mm, "
            f"conductivity: {value:.4f}, mu: {mu:.1f}, density: {mass}}}"
            for name, size, value, mu, mass in layers
        ]
    return "\n".join(lines) + "\n"


def small_projects():
    yamllint = shutil.which("yamllint", path=SCRIPTS)
    for name in ("prague-house", "chicago-office"):
        path = PROJECTS / f"{name}.yaml"
        commands = {"check": [ENVCHECK, "check", path], "imports": [sys.executable, "-c", IMPORTS]}
        best = fastest(commands | ({"yamllint": [yamllint, path]} if yamllint else {}), 15)
        lint = f"{best['check'][0] / best['yamllint'][0]:.2f} x yamllint" if yamllint else "yamllint is not installed"
        print(f"{name}: {best['check'][0]:.2f} s, {best['check'][0] / best['imports'][0]:.2f} x imports, {lint}")


def large_projects():
    with tempfile.TemporaryDirectory() as folder:
        thousand, ten_thousand = (Path(folder, f"{count}.yaml") for count in (1000, 10000))
        thousand.write_text(large_project(1000))
        ten_thousand.write_text(large_project(10000))
        commands = {
            "load": [sys.executable, "-c", YAML_LOAD, ten_thousand],
            "1000": [ENVCHECK, "check", thousand],
            "text": [ENVCHECK, "check", ten_thousand],
            "json": [ENVCHECK, "check", ten_thousand, "--format", "json"],
        }
        best = fastest(commands, 2)
    for name in ("text", "json"):
        seconds, memory = best[name]
        print(
            f"10,000 assemblies, {name}: {seconds:.1f} s, {seconds / best['load'][0]:.2f} x yaml.load, {memory:.0f} MB"
        )
    print(f"growth from 1,000 to 10,000: {best['text'][0] / best['1000'][0]:.1f} x")


def u_value_rates(peer):
    def rate(python, setup):
        return float(subprocess.run([python, "-c", RATE.format(setup=setup)], capture_output=True, check=True).stdout)

    theirs = rate(peer, HONEYBEE) if peer else None
    for name, setup in (("u_value", OURS), ("calculate, a new project each time", WHOLE_PROJECT)):
        ours = rate(sys.executable, setup)
        against = f"{ours / theirs:.2f} x honeybee-energy's {theirs:.0f}" if theirs else "honeybee-energy needs --peer"
        print(f"{name}: {ours:.0f} U-values a second, {against}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", help="a Python that has honeybee-energy")
    arguments = parser.parse_args()
    small_projects()
    u_value_rates(arguments.peer)
    large_projects()
