#!/usr/bin/python3
"""Measures the platform on the ICU records. docs/benchmarks.md gives the method and the figures.

Needs Linux, NumPy and SciPy. Prints one JSON line a measurement. Leave the machine otherwise idle.
"""
import argparse
import csv
import importlib
import io
import json
import os
import statistics
import sys
import tempfile
import time
import urllib.request
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from product import LAUNCHER, Product, say

FOLDS = 4
IDLE_SECONDS = 30


def spread(values: list[float]) -> dict[str, float]:
    return {"median": round(statistics.median(values), 2), "min": round(min(values), 2), "max": round(max(values), 2)}


def measure_training(product: Product, settings: list[str]) -> None:
    seconds, peak = product.with_peak_memory("train", "ppg", "--dataset", "icu", *settings)
    say("train, from the command to its report", seconds=round(seconds), peak_mb=round(peak),
        **product.json("report", "ppg")["headline"])


def measure_serving(product: Product) -> None:
    """The bundle's probe holds the trainer's own answer to a made-up pulse."""
    version = f"{product.url}/api/v1/models/ppg/versions/1"
    with urllib.request.urlopen(f"{version}/bundle") as answer:
        probe = json.loads(zipfile.ZipFile(io.BytesIO(answer.read())).read("probe.json"))
    wave = {"channel": "ppg@finger", "rateHz": probe["rateHz"], "samples": probe["input"]}
    request = urllib.request.Request(f"{version}/predictions", json.dumps({"recordings": [{"waves": [wave]}]}).encode(),
                                     {"Content-Type": "application/json"})
    with urllib.request.urlopen(request) as answer:
        served = json.load(answer)["recordings"][0]["waves"][0]["samples"]
    say("served against the trainer", largest_difference_mmhg=float(np.abs(np.subtract(served, probe["output"])).max()))


def measure_platform(product: Product) -> None:
    time.sleep(IDLE_SECONDS)
    say("idle after training and serving", resident_mb=round(product.resident_megabytes()))
    starts, firsts = [], []
    for _ in range(5):
        product.run("down")
        starts.append(product.seconds("up"))
        firsts.append(product.seconds("run", "list"))
    say("warm start, seconds", **spread(starts))
    say("first 'run list' after a start, seconds", **spread(firsts))
    time.sleep(IDLE_SECONDS)
    say("idle after a start", resident_mb=round(product.resident_megabytes()))
    for command in (["status"], ["run", "list"], ["report", "ppg"]):
        say(f"'{' '.join(command)}', seconds", **spread([product.seconds(*command) for _ in range(10)]))


def estimate(product: Product, scratch: Path, ppg: Any, rate: int, *choice: object) -> Any:
    """The product is given the PPG alone, so that it cannot see the reference."""
    table = scratch / "ppg.csv"
    table.write_text("time_s,ppg@finger\n" + "".join(f"{i / rate:.3f},{value}\n" for i, value in enumerate(ppg)))
    rows = csv.DictReader(io.StringIO(product.run("predict", "folds", table, *choice)))
    return np.array([float(row["pressure@arterial-line"] or "nan") for row in rows])


def measure_accuracy(product: Product, scratch: Path, data: Path, peer: Any, settings: list[str]) -> None:
    """Trains on the peer's own folds, and lets the peer's code read the records, choose the windows and score."""
    records: list[tuple[str, int, Any, Any, list[int]]] = []
    for header in sorted(data.glob("*.hea")):
        ppg, pressure = peer.read(header)
        if len(clean := peer.windows(ppg, pressure)) >= 3:
            records.append((header.stem, len(records) % FOLDS + 1, ppg, pressure, clean))
    folds = scratch / "folds.csv"
    folds.write_text("subject,fold\n" + "".join(f"{name},{fold}\n" for name, fold, *_ in records))
    product.run("train", "folds", "--dataset", "icu", "--split-file", folds, *settings)
    choices: dict[str, list[str]] = {"cyclegan-resnet": [], "mean": ["--baseline", "mean"]}
    for title, choice in choices.items():
        cases = [(estimate(product, scratch, ppg, peer.RATE, "--fold", fold, *choice), pressure, clean)
                 for _, fold, ppg, pressure, clean in records]
        say(f"{title}, scored by the peer", **peer.score(cases))
    for comparison in product.json("report", "folds")["results"]["comparisons"]:
        for estimator in comparison["estimators"]:
            say(f"own report, {comparison['id']}, {estimator['id']}", subjects=comparison["subjects"],
                windows=comparison["windows"], shape_r=round(estimator["shapeR"], 3),
                **{name: round(measure["mae"], 2) for name, measure in estimator["measures"].items()})


def main() -> None:
    public = Path(os.environ.get("DICROTIC_TEST_DATA", LAUNCHER.parent.parent / "shared" / "data"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=public / "icu", help="the folder of ICU records")
    parser.add_argument("--peers", type=Path, default=public.parent / "peers", help="the folder of the peer's icu.py")
    parser.add_argument("--only", choices=["speed", "accuracy"], help="one half of the measurements")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="passed on to train")
    options = parser.parse_args()
    settings = ["--method", "cyclegan-resnet", *(f"--set={setting}" for setting in options.set)]
    if options.only != "speed" and not (options.peers / "icu.py").is_file():
        parser.error(f"{options.peers} has no icu.py. Give --peers, or --only speed.")

    with tempfile.TemporaryDirectory() as folder:
        product = Product(Path(folder) / "home")
        say("product", version=product.run("--version").strip(), cores=os.cpu_count())
        try:
            say("first start", seconds=round(product.seconds("up"), 1))
            say("dataset add", seconds=round(product.seconds("dataset", "add", "icu", options.data), 1))
            if options.only != "accuracy":
                measure_training(product, settings)
                measure_serving(product)
                measure_platform(product)
            if options.only != "speed":
                sys.path.insert(0, str(options.peers))
                measure_accuracy(product, Path(folder), options.data, importlib.import_module("icu"), settings)
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
