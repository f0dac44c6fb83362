#!/usr/bin/python3
"""Measures random-forest and neural-net on aortic impedance and total compliance, beside scikit-learn.

Prints one JSON line for each measurement. Needs scikit-learn.
"""
import argparse
import csv
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sklearn.ensemble import RandomForestRegressor
from sklearn.neural_network import MLPRegressor
from sklearn.preprocessing import MinMaxScaler

from product import Product, say, seconds_between

Table = NDArray[np.float64]

INPUTS = ["sbp", "dbp", "heart_rate", "cf_pwv", "cr_pwv"]
TARGETS = ["aortic_impedance", "total_compliance"]
LEARNERS = ("random-forest", "neural-net")
PARTS = ("cohort", "peer", "paper", "floor", "pulse")
NOISE = 0.15
PATIENCE = 20


def rmse(estimate: Table, truth: Table) -> float:
    return float(np.sqrt(np.mean((estimate - truth) ** 2)))


def peer_forest(x: list[Table], y: list[Table]) -> Table:
    """The three parts are training, validation and test."""
    forests = (RandomForestRegressor(100, max_depth=depth, random_state=1, n_jobs=-1).fit(x[0], y[0])
               for depth in range(1, 11))
    return np.asarray(min(forests, key=lambda forest: rmse(forest.predict(x[1]), y[1])).predict(x[2]))


def peer_net(x: list[Table], y: list[Table]) -> Table:
    """Stopped on the same validation subjects as ours, with inputs and target scaled to 0-1."""
    scaled = [MinMaxScaler().fit(x[0]).transform(part) for part in x]
    low, span = y[0].min(), np.ptp(y[0])
    net = MLPRegressor(batch_size=10, random_state=np.random.RandomState(1))
    least, best_epoch, answer = np.inf, 0, y[2] * np.nan
    for epoch in range(200):
        net.partial_fit(scaled[0], (y[0] - low) / span)
        error = rmse(low + span * net.predict(scaled[1]), y[1])
        if error <= least:
            least, best_epoch, answer = error, epoch, low + span * net.predict(scaled[2])
        if epoch - best_epoch >= PATIENCE:
            break
    return answer


def brief(fit: Any) -> list[float]:
    return [round(fit.get(name, np.nan), digits) for name, digits in (("rmse", 4), ("nrmse", 2), ("r", 3))]


class Bench:
    """All on one cohort and one split."""

    def __init__(self, product: Product, folder: Path) -> None:
        self.product, self.folder = product, folder
        self.simulate("adults")
        subjects, token = [], ""
        while token is not None:
            page = product.get("datasets/adults/subjects" + (f"?pageToken={token}" if token else ""))
            subjects += page["items"]
            token = page.get("nextPageToken")
        self.names: list[str] = [subject["id"] for subject in subjects]
        self.table: Table = np.array([[row["attributes"][name] for name in INPUTS + TARGETS] for row in subjects])

    def simulate(self, dataset: str, *options: str) -> None:
        if not self.product.has("dataset", dataset):
            self.product.run("dataset", "simulate", dataset, "--design=random", *options)

    def train(self, method: str, dataset: str, *options: str) -> tuple[Any, Any]:
        """The run, and its report's scores by target."""
        run = self.product.json("train", method, "--method", method, "--dataset", dataset, "--split=60/20/20", *options)
        return run, self.product.json("report", method)["results"]["attributes"]

    def cohort(self) -> None:
        correlations = np.corrcoef(self.table.T)
        for column, name in enumerate(INPUTS + TARGETS):
            values = self.table[:, column]
            say(name, mean=round(values.mean(), 4), sd=round(values.std(ddof=1), 4),
                r_with_targets=correlations[column, -2:].round(2).tolist())

    def noisy(self, inputs: Table, seed: int) -> Table:
        return inputs * np.random.default_rng(seed).uniform(1 - NOISE, 1 + NOISE, inputs.shape)

    def add_table(self, dataset: str, table: Table) -> dict[str, Table]:
        # The product leaves out a row whose DBP the noise has lifted above its SBP, so neither side gets it.
        kept = table[:, 1] < table[:, 0]
        rows = dict(zip(np.array(self.names)[kept], table[kept]))
        with open(self.folder / "table.csv", "w", newline="") as file:
            csv.writer(file).writerows([["subject", *INPUTS, *TARGETS], *([name, *row] for name, row in rows.items())])
        if not self.product.has("dataset", dataset):
            self.product.run("dataset", "add", dataset, self.folder / "table.csv", "--simulated")
        return rows

    def peer(self) -> None:
        """The noise is in the file, so that both sides read the very same numbers."""
        noisy = np.hstack([self.noisy(self.table[:, :-2], 1), self.table[:, -2:]])
        for dataset, table in (("clean-table", self.table), ("noisy-table", noisy)):
            rows = self.add_table(dataset, table)
            for method, peer in zip(LEARNERS, (peer_forest, peer_net)):
                for preset in ("paper", "quick"):
                    run, scores = self.train(method, dataset, f"--preset={preset}", "--set=noise=0")
                    say(f"{method} {preset}, {dataset}", seconds=seconds_between(run["startedAt"], run["endedAt"]),
                        rmse=[round(target["estimators"][0]["fit"]["rmse"], 5) for target in scores])
                split = self.product.get(f"runs/{run['id']}/split")
                parts = [np.array([rows[name] for name in split[role]]) for role in ("train", "validation", "test")]
                began = time.perf_counter()
                errors = [rmse(peer([part[:, :-2] for part in parts], [part[:, column] for part in parts]),
                               parts[2][:, column]) for column in (-2, -1)]
                say(f"scikit-learn's {method}, {dataset}", seconds=round(time.perf_counter() - began),
                    rmse=np.round(errors, 5).tolist(), rows=len(rows))

    def describe(self, title: str, run: Any, scores: Any) -> None:
        for target in scores:
            rows = target["estimators"] + [row for study in target["studies"] for row in study["estimators"]]
            say(f"{title}, {target['target']}", seconds=seconds_between(run["startedAt"], run["endedAt"]),
                **{row["id"]: brief(row["fit"]) + brief(row.get("noisyTargets", row["fit"])) for row in rows},
                importance={found["input"]: round(found["rise"], 4) for found in target["importance"]})

    def paper(self) -> None:
        for method in LEARNERS:
            self.describe(f"{method} paper", *self.train(method, "adults", "--preset=paper", "--study=input-sets"))
            self.describe(f"{method} quick", *self.train(method, "adults", f"--set=noise={NOISE}"))

    def floor(self) -> None:
        """The posterior mean, which no estimator beats on average if the cohort is the whole population.

        With the subject among the candidates that is a bound from above. Without, it is an estimator like any other.
        """
        inputs = self.table[:, :-2]
        for title, own_weight in (("knowing the whole cohort", 1), ("knowing all the others", 0)):
            estimates = []
            for subject, seen in enumerate(self.noisy(inputs, 2)):
                weights = np.all(np.abs(seen / inputs - 1) <= NOISE, axis=1) / inputs.prod(axis=1)
                weights[subject] *= own_weight
                estimates.append(np.average(self.table[:, -2:], axis=0, weights=weights if weights.any() else None))
            say(f"the posterior mean, {title}",
                r=[round(np.corrcoef(np.array(estimates)[:, i], self.table[:, i])[0, 1], 3) for i in (-2, -1)])

    def pulse(self) -> None:
        # A wave's period is exact, so M1 gets a try with an exact heart rate too.
        table = np.hstack([self.noisy(self.table[:, :-2], 1), self.table[:, -2:]])
        table[:, INPUTS.index("heart_rate")] = self.table[:, INPUTS.index("heart_rate")]
        self.add_table("exact-rate", table)
        self.describe("neural-net, M1 with an exact heart rate", *self.train("neural-net", "exact-rate"))
        self.simulate("noisy-adults", "--noise=1")
        task = ("--input=pressure@radial,sbp,dbp", f"--target={','.join(TARGETS)},cf_pwv", f"--set=noise={NOISE}")
        for dataset in ("adults", "noisy-adults"):
            for method in LEARNERS:
                self.describe(f"{method} from the wrist, {dataset}", *self.train(method, dataset, *task))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--home", type=Path, help="a home to keep the cohorts and runs in")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        product = Product(options.home or Path(folder) / "home")
        try:
            bench = Bench(product, Path(folder))
            for part in options.only:
                getattr(bench, part)()
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
