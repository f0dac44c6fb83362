#!/usr/bin/python3
"""Measures the continuous methods on the ICU records. docs/benchmarks.md gives the method and the figures.

Needs NumPy and SciPy. Prints one JSON line a measurement. With --keep, models that an earlier run trained are reused.
"""
import argparse
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from scipy.signal import resample_poly

from icu_folds import PUBLIC, TARGET, Record, add_data_option, estimates, load_peer, read_records, write_table
from product import Product, say, seconds_between

PARTS = ["unet", "peer", "pretrained", "cyclegan-resnet", "paper"]
PROTOCOLS = ["calibration-free", "calibrated", "reference-scaled"]
PAPER = ["--method=cyclegan-resnet", "--preset=paper"]
PAPER_EPOCHS = 6


class Bench:
    def __init__(self, product: Product, peer: Any, records: list[Record]) -> None:
        self.product, self.peer, self.records = product, peer, records
        self.scratch = product.home.parent
        self.folds = write_table(self.scratch / "folds.csv", "subject,fold", [(r.name, r.fold) for r in records])

    def train(self, model: str, *options: object, dataset: str = "icu") -> None:
        if not self.product.has("model", model):
            self.product.run("train", model, "--dataset", dataset, *options)
        run = self.product.json("run", "show", self.product.json("model", "show", model)["runId"])
        parts = [self.product.json("run", "show", child["id"]) for child in run["children"]] or [run]
        say(f"{model}, training", steps=parts[0]["totalSteps"],
            longest_seconds=round(max(seconds_between(part["startedAt"], part["endedAt"]) for part in parts)))

    def report(self, model: str, protocol: str) -> None:
        results = self.product.json("evaluate", model, "--protocol", protocol)["results"]
        main = results["comparisons"][0]
        say(f"{model}, {protocol}", verdict=results["verdict"], subjects=main["subjects"], windows=main["windows"],
            shape_r={row["id"]: round(row["shapeR"], 3) for row in main["estimators"]})
        for finding in results["findings"]:
            say(f"{model}, {protocol}, {finding['measure']}", tracking=finding.get("tracking"), **{
                row["id"]: {name: row.get(name) for name in ("mae", "modelAgainstIt", "intervals")}
                for row in finding["estimators"]})

    def quick(self, method: str) -> None:
        self.train(method, "--method", method, "--split-file", self.folds)
        for protocol in PROTOCOLS:
            self.report(method, protocol)
        self.train(f"{method}-own", "--method", method, "--study=per-subject")
        self.report(f"{method}-own", "per-subject")

    def paper(self, total_steps: int) -> None:
        """One training of so many steps, tested on the first fold; and as many again for the whole study."""
        roles = write_table(self.scratch / "roles.csv", "subject,role", [
            (r.name, "test" if r.fold == 1 else "validation" if i % 6 == 1 else "train")
            for i, r in enumerate(self.records)])
        steps = total_steps // PAPER_EPOCHS
        schedule = [*PAPER, "--split-file", roles, f"--set=epochs={PAPER_EPOCHS}"]
        self.train("paper", *schedule, f"--set=steps-per-epoch={steps}")
        for protocol in PROTOCOLS:
            self.report("paper", protocol)
        # Each of 20 subjects takes a tenth of the steps, so the study takes three times its parent's.
        self.train("paper-own", *schedule, f"--set=steps-per-epoch={steps // 3}", "--study=per-subject")
        self.report("paper-own", "per-subject")

    def pretrained(self) -> None:
        if not self.product.has("dataset", "adults"):
            self.product.run("dataset", "simulate", "adults", "--design=random", "--count=300", "--seconds=30",
                             "--variability=0.05", "--rate=125")
        self.train("simulated", "--target=pressure@radial", dataset="adults")
        self.train("pretrained", "--from=simulated", "--split-file", self.folds)
        for protocol in PROTOCOLS[:2]:
            self.report("pretrained", protocol)
            say(f"pretrained against unet, {protocol}", measures=self.product.json(
                "compare", "pretrained", "unet", "--protocol", protocol)["measures"])

    def by_peer(self, model: str) -> None:
        """The peer's code picks the windows and the cuff readings, and scores."""
        peer, records, ppgs = self.peer, self.records, [record.ppg for record in self.records]
        free = estimates(self.product, model, records, ppgs, peer.RATE, "--intervals")
        self.score(f"{model}, calibration-free", free, {r.name: r.clean for r in records})
        cuffs = write_table(self.scratch / "cuffs.csv", "recording,sbp,dbp,time_s", [
            (r.name, *peer.first_levels(r.pressure, r.clean), r.clean[0] / peer.RATE + 5) for r in records])
        calibrated = estimates(self.product, model, records, ppgs, peer.RATE, "--intervals", "--cuff-file", cuffs)
        self.score(f"{model}, one cuff reading", calibrated, {r.name: peer.after_cuff(r.clean) for r in records})
        for change, rate, changed in [
                ("times 1000, plus 50,000", peer.RATE, [1000 * ppg + 50_000 for ppg in ppgs]),
                *((f"at {hz} Hz", hz, [resample_poly(ppg, hz, peer.RATE, padtype="line") for ppg in ppgs])
                  for hz in (100, 500))]:
            self.moved(f"{model}, PPG {change}", free, estimates(self.product, model, records, changed, rate), rate)

    def score(self, title: str, found: dict[str, dict[str, Any]], windows: dict[str, list[int]]) -> None:
        records = [record for record in self.records if windows[record.name] and record.name in found]
        held, flagged = [], []
        for record in records:
            cuts = [slice(start, start + self.peer.WINDOW) for start in windows[record.name]]
            low, high = (found[record.name][TARGET + end] for end in (".low", ".high"))
            inside = [np.less_equal(self.peer.levels(low[cut]), self.peer.levels(record.pressure[cut]))
                      & np.less_equal(self.peer.levels(record.pressure[cut]), self.peer.levels(high[cut]))
                      for cut in cuts if not np.isnan(low[cut]).any()]
            held += [np.mean(inside, axis=0)] if inside else []
            flagged += ["unfamiliar" in found[record.name]["quality"][cut] for cut in cuts]
        say(f"{title}, scored by the peer", intervals_hold=np.mean(held, axis=0).round(3).tolist(),
            flagged=round(float(np.mean(flagged)), 3),
            **self.peer.score([(found[r.name][TARGET], r.pressure, windows[r.name]) for r in records]))

    def moved(self, title: str, before: dict[str, dict[str, Any]], after: dict[str, dict[str, Any]], rate: int) -> None:
        """The peer's levels of each clean window, at the rate that each estimate has."""
        def levels(wave: Any, start: int, hz: int) -> Any:
            parts = wave[start * hz // self.peer.RATE:][:10 * hz].reshape(5, -1)
            return np.array([np.median(parts.max(1)), np.median(parts.min(1))])

        moves = np.abs([levels(after[r.name][TARGET], start, rate)
                        - levels(before[r.name][TARGET], start, self.peer.RATE)
                        for r in self.records for start in r.clean])
        both = moves[~np.isnan(moves).any(1)]
        say(title, windows=len(both), mean=both.mean(0).round(3).tolist(), largest=both.max(0).round(2).tolist(),
            under_1_mmhg=(both < 1).mean(0).round(4).tolist())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_data_option(parser)
    parser.add_argument("--peers", type=Path, default=PUBLIC.parent / "peers", help="the folder of the peer's icu.py")
    parser.add_argument("--only", action="append", choices=PARTS, help="peer and pretrained need unet first")
    parser.add_argument("--paper-steps", type=int, default=5040, help="about 30 minutes on one slow core")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work in this folder, and leave the models there")
    options = parser.parse_args()
    peer = load_peer(parser, options.peers)
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        bench = Bench(Product(folder / "home"), peer, read_records(options.data, peer))
        try:
            if not bench.product.has("dataset", "icu"):
                bench.product.run("dataset", "add", "icu", options.data)
            for part in options.only or PARTS:
                if part == "peer":
                    bench.by_peer("unet")
                elif part == "pretrained":
                    bench.pretrained()
                elif part == "paper":
                    bench.paper(options.paper_steps)
                else:
                    bench.quick(part)
        finally:
            bench.product.run("down")


if __name__ == "__main__":
    main()
