#!/usr/bin/python3
"""Measures cyclegan-gru and fourier-kernel on aortic pressure and area, and draws docs/figures/gru-curves.png.

Prints one JSON line for each measurement. Needs Matplotlib.
"""
import argparse
import tempfile
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt

from product import LAUNCHER, Product, say, seconds_between

GRU, KERNEL = "cyclegan-gru", "fourier-kernel"
AORTA = ("--input=pressure@brachial,pressure@radial", "--target=pressure@abdominal-aorta,area@abdominal-aorta")
PARTS = ("main", "harder", "carotid", "ablation", "epoch-time", "paper")
ABLATIONS = {"paired alone": ("--set=adversarial-weight=0", "--set=cycle-weight=0"),
             "paired and cycle": ("--set=adversarial-weight=0",),
             "paired and adversarial": ("--set=cycle-weight=0",)}
CURVES = {"validation_mae_pressure@abdominal-aorta": "Validation MAE, mmHg",
          "validation_mae_area@abdominal-aorta": "Validation MAE, cm²",
          "cycle_loss": "Cycle loss", "adversarial_loss": "Adversarial loss", "critic_loss": "Critics' loss"}


class Bench:
    """Simulates each cohort when it is first needed, unless the home has it."""

    def __init__(self, product: Product, data: Path) -> None:
        self.product = product
        pwdb = ["--design=pwdb", f"--source={data}/pwdb-tables", f"--inflow={data}/pwdb-waves/PWs_AorticRoot_Q.csv.gz"]
        self.cohorts = {"pwdb-full": pwdb, "pwdb-noisy": [*pwdb, "--noise=1"], "adults": ["--design=random"]}

    def queue(self, method: str, dataset: str, *options: str) -> int:
        if not self.product.has("dataset", dataset):
            self.product.run("dataset", "simulate", dataset, *self.cohorts[dataset])
        return int(self.product.json("train", method, "--method", method, "--dataset", dataset, "--no-wait",
                                     *options)["id"])

    def finish(self, run_id: int) -> tuple[float, Any]:
        """The run's seconds, and its report's results."""
        run = self.product.json("run", "wait", run_id)
        versions = self.product.json("model", "versions", run["model"])["items"]
        version = next(found["version"] for found in versions if found["runId"] == run_id)
        results = self.product.json("report", f"{run['model']}:{version}")["results"]
        return seconds_between(run["startedAt"], run["endedAt"]), results

    def report(self, title: str, run_id: int) -> None:
        seconds, results = self.finish(run_id)
        wall = results["elasticity"][0]
        figures = {row["id"]: {name: [round(value, 4) for value in spread.values()]
                               for name, spread in row["errors"].items()}
                   for row in [*wall["estimators"], wall["training"]]}
        loop = wall["estimators"][0]["features"]["loopArea"]
        say(title, run=run_id, seconds=seconds, coverage=results["coverage"],
            loop_area=[round(loop[name], 2) for name in ("meanReference", "mae")], **figures)

    def both(self, title: str, dataset: str, *options: str) -> None:
        for method in (KERNEL, GRU):
            self.report(f"{method}, {title}", self.queue(method, dataset, *AORTA, *options))

    def carotid(self) -> None:
        for method in (KERNEL, "fourier-svr", GRU):
            pair = ("--input=pressure@radial", "--target=pressure@carotid")
            rows = self.finish(self.queue(method, "pwdb-noisy", *pair))[1]["targets"][0]["estimators"]
            say(f"{method}, radial to carotid",
                **{row["id"]: {**row["wave"], "sbpRmse": row["features"]["sbp"]["rmse"]} for row in rows[:2]})

    def metrics(self, run_id: int, name: str) -> list[Any]:
        return [point for point in self.product.json("run", "metrics", run_id)["items"] if point["name"] == name]

    def epoch_time(self) -> None:
        """From one validation to the next, so that the start does not count."""
        for preset in ("paper", "paper-wgan"):
            run_id = self.queue(GRU, "pwdb-full", f"--preset={preset}", "--set=epochs=2")
            self.product.run("run", "wait", run_id)
            first, second = self.metrics(run_id, "validation_loss")
            say(f"{preset}, one epoch alone", seconds=seconds_between(first["time"], second["time"]))

    def paper(self, epochs: dict[str, int]) -> None:
        """Both at once. Their learning rate is constant, so these are the first epochs of the whole schedule."""
        runs = {preset: self.queue(GRU, "pwdb-full", f"--preset={preset}", f"--set=epochs={count}")
                for preset, count in epochs.items()}
        figure, axes = plt.subplots(len(runs), len(CURVES), figsize=(13, 5), layout="constrained")
        for row, (preset, run_id) in zip(axes, runs.items()):
            self.report(f"{preset}, {epochs[preset]} epochs", run_id)
            for axis, (name, title) in zip(row, CURVES.items()):
                points = self.metrics(run_id, name)
                axis.plot([epochs[preset] * point["step"] / points[-1]["step"] for point in points],
                          [point["value"] for point in points], color="#b3283c")
                axis.set(title=title, xlabel=f"Epoch of {preset}")
                axis.spines[["top", "right"]].set_visible(False)
        figure.savefig(LAUNCHER.parent / "docs/figures/gru-curves.png", dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of the public data")
    parser.add_argument("--home", type=Path, help="a home to keep the cohorts and runs in")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--epochs", type=int, nargs=2, default=(25, 200), help="of paper and of paper-wgan")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        product = Product(options.home or Path(folder) / "home")
        product.environment["DICROTIC_WORKER_SLOTS"] = "2"
        bench = Bench(product, options.data.resolve())
        try:
            if "main" in options.only:
                bench.both("no noise", "pwdb-full")
            if "harder" in options.only:
                bench.both("1 mmHg of noise", "pwdb-noisy")
                bench.both("age 75 held out", "pwdb-full", "--test-where=age>65")
                bench.both("random cohort", "adults")
            if "carotid" in options.only:
                bench.carotid()
            if "ablation" in options.only:
                for title, changes in ABLATIONS.items():
                    bench.report(title, bench.queue(GRU, "pwdb-full", *changes))
            if "epoch-time" in options.only:
                bench.epoch_time()
            if "paper" in options.only:
                bench.paper(dict(zip(("paper", "paper-wgan"), options.epochs)))
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
