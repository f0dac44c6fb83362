#!/usr/bin/python3
"""Measures the platform's time and memory on the ICU records. docs/benchmarks.md gives the method and the figures.

Needs Linux and NumPy. Prints one JSON line a measurement. Leave the machine otherwise idle.
"""
import argparse
import io
import json
import os
import statistics
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np

from icu_folds import add_data_option
from product import Product, say

IDLE_SECONDS = 30


def spread(values: list[float]) -> dict[str, float]:
    return {"median": round(statistics.median(values), 2), "min": round(min(values), 2), "max": round(max(values), 2)}


def measure_training(product: Product, settings: list[str]) -> None:
    seconds, peak = product.with_peak_memory("train", "ppg", "--dataset", "icu", *settings)
    say("train, from the command to its report", seconds=round(seconds), peak_mb=round(peak),
        **product.json("report", "ppg")["headline"])


def measure_serving(product: Product) -> None:
    """The bundle's probe holds the trainer's own answer to a made-up pulse."""
    version = "models/ppg/versions/1"
    probe = json.loads(zipfile.ZipFile(io.BytesIO(product.fetch(f"{version}/bundle"))).read("probe.json"))
    wave = {"channel": "ppg@finger", "rateHz": probe["rateHz"], "samples": probe["input"]}
    answer = product.fetch(f"{version}/predictions", json.dumps({"recordings": [{"waves": [wave]}]}).encode())
    served = json.loads(answer)["recordings"][0]["waves"][0]["samples"]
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_data_option(parser)
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="passed on to train")
    options = parser.parse_args()
    settings = ["--method", "cyclegan-resnet", *(f"--set={setting}" for setting in options.set)]

    with tempfile.TemporaryDirectory() as folder:
        product = Product(Path(folder) / "home")
        say("product", version=product.run("--version").strip(), cores=os.cpu_count())
        try:
            say("first start", seconds=round(product.seconds("up"), 1))
            say("dataset add", seconds=round(product.seconds("dataset", "add", "icu", options.data), 1))
            measure_training(product, settings)
            measure_serving(product)
            measure_platform(product)
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
