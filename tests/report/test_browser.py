"""The HTML report in headless Chromium, at the width of a phone and of a laptop."""

import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from support import PROJECTS

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = "--headless --disable-gpu --disable-quic --no-first-run "
FLAGS += "--disable-background-networking --disable-component-update --disable-sync"
# A report runs no script, so it is measured from a page that frames it.
MEASURE = """
<script>
onload = () => {
  const measured = [...document.querySelectorAll("iframe")].map(frame => {
    const page = frame.contentDocument;
    const cells = [...page.querySelectorAll("td, th")].filter(cell => cell.scrollWidth > cell.clientWidth + 1);
    const labels = [...page.querySelectorAll("svg text")]
      .map(label => [label, label.getBoundingClientRect(), label.closest("svg").getBoundingClientRect()]);
    return {
      sideways: page.documentElement.scrollWidth > page.documentElement.clientWidth,
      fonts: [...page.fonts].map(font => font.status),
      fetched: frame.contentWindow.performance.getEntriesByType("resource").map(entry => entry.name),
      overfull: cells.map(cell => cell.textContent),
      clipped: labels.filter(([, box, all]) => box.left < all.left - 1 || box.right > all.right + 1
        || box.top < all.top - 1 || box.bottom > all.bottom + 1).map(([label]) => label.textContent),
      tiny: labels.filter(([, box]) => Math.max(box.height, box.width) < 9).length,
      deadLinks: [...page.querySelectorAll("a")].map(link => link.getAttribute("href"))
        .filter(to => !page.querySelector(to)),
    };
  });
  document.body.textContent = "MEASURED" + JSON.stringify(measured);
};
</script>
"""


@pytest.mark.skipif(CHROMIUM is None, reason="`chromium` is not on PATH")
@pytest.mark.parametrize(
    ("project", "language"),
    [(Path(__file__).parent / "awkward.yaml", "cs"), (PROJECTS / "chicago-office.yaml", "en")],
    ids=["awkward", "office"],
)
def test_the_page_fits_and_needs_nothing_else(project, language, page, tmp_path):
    source = html.escape(page(project, "--language", language).source)
    frames = "".join(f'<iframe width="{width}" height="800" srcdoc="{source}"></iframe>' for width in (375, 1280))
    (tmp_path / "frames.html").write_text(f'<!DOCTYPE html><meta charset="utf-8">{MEASURE}{frames}', encoding="utf-8")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [CHROMIUM, *FLAGS.split(), *as_root, f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom"]
    dumped = subprocess.run(
        [*command, (tmp_path / "frames.html").as_uri()], capture_output=True, encoding="utf-8", timeout=120, check=True
    )
    phone, laptop = json.loads(html.unescape(re.search(r"MEASURED(\[.*\])", dumped.stdout)[1]))
    fits = {
        "sideways": False,
        "fonts": ["loaded"] * 2,
        "fetched": [],
        "overfull": [],
        "clipped": [],
        "tiny": 0,
        "deadLinks": [],
    }
    assert phone == fits
    assert laptop == fits
