#!/usr/bin/python3
"""Times each page of the dashboard on a full platform, and the wave viewer on 24 hours. docs/dashboard.md has figures.

Needs NumPy, SciPy, h5py, psycopg2, Playwright for Python, and `chromium` on the path. Prints one JSON line a
measurement.
"""
import argparse
import shutil
import statistics
import tempfile
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from filling import fill
from long_records import made_up, write_wfdb
from product import Product, say

PAGES = ["", "datasets", "datasets/ward", "datasets/ward/split", "datasets/day/recordings/day",
         "datasets/day/recordings/day?from=0&to=86400", "datasets/adults", "datasets/adults/attributes", "upload",
         "simulate", "train", "queue", "runs", "runs?sort=Time", "runs/1", "overlay?runs=1,2,3,4,5,6,7,8", "models",
         "models/ppg", "models/ppg/1/try", "reports", "reports/1", "reports/1/against/2"]

# Milliseconds from the start of navigation to the frame after the one in which all that is in view has been drawn.
WHEN_USABLE = """
window.usable = new Promise((done) => {
  const inView = (part) => part.getBoundingClientRect().top < innerHeight;
  const look = () =>
    document.querySelector('main h1') && !document.querySelector('[aria-busy=true], .loading') &&
    [...document.querySelectorAll('dicrotic-chart, dicrotic-waves')].filter(inView)
      .every((plot) => plot.querySelector('canvas'))
      ? requestAnimationFrame(() => done(performance.now())) : requestAnimationFrame(look);
  look();
});"""

# One turn of the wheel in each frame. Answers with the milliseconds between frames.
MOVE = """async ([deltaX, deltaY]) => {
  const times = [];
  for (let frame = 0; frame < 240; frame++) {
    document.querySelector('.lanes').dispatchEvent(
      new WheelEvent('wheel', {deltaX, deltaY, ctrlKey: true, clientX: 640, cancelable: true}));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, i) => time - times[i]);
}"""


def train_once(product: Product, folder: Path) -> None:
    (folder / "ward").mkdir()
    for seed in range(40):
        write_wfdb(folder / "ward" / f"s{seed}", made_up(300, seed))
    product.run("dataset", "add", "ward", folder / "ward")
    product.run("dataset", "add", "day", write_wfdb(folder / "day", made_up(24 * 3600, 40)))
    product.run("dataset", "simulate", "adults", "--design=random", "--count=50")
    product.run("train", "ppg", "--dataset=ward", "--method=cyclegan-resnet", "--set=epochs=2",
                "--set=steps-per-epoch=50")


def opened(browser: Any, url: str) -> tuple[Any, float]:
    """In a new profile, so that nothing is cached."""
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.add_init_script(WHEN_USABLE)
    page.goto(url, wait_until="commit")
    milliseconds = page.evaluate("() => window.usable")
    if page.locator("[role=alert]").count() > 0:
        raise RuntimeError(f"{url}: {page.locator('[role=alert]').first.inner_text()}")
    return page, milliseconds


def time_pages(browser: Any, product: Product, repeats: int) -> None:
    for address in PAGES:
        times = []
        for _ in range(repeats):
            page, milliseconds = opened(browser, f"{product.url}/#/{address}")
            times.append(round(milliseconds))
            page.close()
        say(f"#/{address}", first_ms=times[0], median_ms=statistics.median(times), slowest_ms=max(times))


def time_viewer(browser: Any, product: Product) -> None:
    for move, seconds, wheel in [("pan 20 s", 20, [20, 0]), ("pan 1 h", 3600, [20, 0]), ("zoom in", 86_400, [0, -18])]:
        page, _ = opened(browser, f"{product.url}/#/datasets/day/recordings/day?from=0&to={seconds}")
        frames = page.evaluate(MOVE, wheel)
        say(f"viewer, {move}", frames_a_second=round(1000 / statistics.mean(frames)),
            slowest_frame_ms=round(max(frames)), ends_at=page.locator("output").inner_text())
        page.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=1000)
    parser.add_argument("--points", type=int, default=100_000, help="metric points of the first run")
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work in this folder, and fill it only once")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary, sync_playwright() as playwright:
        folder = options.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        product = Product(folder / "home")
        try:
            if not product.json("run", "list")["items"]:
                train_once(product, folder)
                fill(product, options.runs, options.points)
                # So that each page's first opening meets a platform that has only just started.
                product.run("down")
                product.run("up")
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            time_pages(browser, product, options.repeats)
            time_viewer(browser, product)
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
