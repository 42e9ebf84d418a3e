import copy
import html
import re

import pytest
from support import run, write

HOUSE = {
    "project": {"name": "Small house", "date": "2026-12-20"},
    "rules": ["csn-73-0540-2-2011"],
    "site": {"location": "Praha"},
    "spaces": {"living": {"temperature": 20, "humidity": 50}},
    "assemblies": {
        "wall": {
            "type": "wall",
            "area": 100,
            "drawing": "A-501/3",
            "layers": [
                {"name": "Brick", "thickness": "300 mm", "conductivity": 0.8, "mu": 8, "density": 1700},
                {"name": "Mineral wool", "thickness": "160 mm", "conductivity": 0.039, "mu": 1, "density": 100},
            ],
        }
    },
}


class Page:
    """An HTML report: its `source`, and its `text` as a reader sees it."""

    def __init__(self, source):
        self.source = source
        self.body = source.partition("</head>")[2]
        joined = re.sub(r"</?(?:sub|code|b|span|a)\b[^>]*>", "", self.body)
        self.text = " ".join(html.unescape(re.sub(r"<[^>]*>", " ", joined)).split())


@pytest.fixture
def house():
    return copy.deepcopy(HOUSE)


@pytest.fixture
def page(tmp_path):
    """Makes the HTML report of a project: a mapping, or the path of a file."""

    def make(project, *options):
        output = tmp_path / "report.html"
        result = run(
            "report", write(tmp_path, project) if isinstance(project, dict) else project, "-o", output, *options
        )
        assert result.exit_code == 0, result.stderr
        return Page(output.read_text(encoding="utf-8"))

    return make


@pytest.fixture(scope="session")
def house_pdf(tmp_path_factory):
    """The project file is gone by the time a test sees its report."""
    folder = tmp_path_factory.mktemp("house")
    project = write(folder, HOUSE)
    result = run("report", project, "-o", folder / "house.pdf")
    assert result.exit_code == 0, result.stderr
    project.unlink()
    return folder / "house.pdf"
