#!/usr/bin/python3
"""Measures the one-beat methods on the Pulse Wave Database, beside a scikit-learn peer on the same split and noise.

Prints one JSON line for each measurement. The peer needs numpy, pandas, SciPy and scikit-learn.
"""
import argparse
import importlib
import random
import shutil
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Iterable, Mapping, Sequence

from product import Product, say, seconds_between

WITH_PEERS = ("transfer-function", "fourier-lasso", "fourier-svr", "fourier-gbdt")
KERNEL = "fourier-kernel"
TEST_ENDINGS = (0, 3, 7)
PARTS = ("quick", "age", "studies", "continuous", "scale", "icu", "paper")

Beat = Sequence[float]


def write_beats(file: Path, beats: Iterable[tuple[int, Beat]]) -> Path:
    """As the database's own files, but without their padding."""
    file.parent.mkdir(exist_ok=True)
    with file.open("w") as out:
        out.write("Subject Number, " + ", ".join(f"pt{i}" for i in range(1, 501)) + "\n")
        out.writelines(f"{subject}," + ",".join(f"{value:.5f}" for value in beat) + "\n" for subject, beat in beats)
    return file


class Bench:
    """The peer's noisy beats as the dataset `noisy`, with the peer's split."""

    def __init__(self, product: Product, peer: Any, folder: Path) -> None:
        self.product, self.peer, self.folder = product, peer, folder
        self.pairs: dict[int, tuple[Beat, Beat]] = peer.load()
        self.tested = [subject for subject in self.pairs if subject % 10 in TEST_ENDINGS]
        self.add("noisy", self.pairs)
        product.run("dataset", "add", "clean", peer.WAVES)
        self.split = folder / "split.csv"
        roles = (f"{s},{'test' if s % 10 in TEST_ENDINGS else 'train'}\n" for s in self.pairs)
        self.split.write_text("subject,role\n" + "".join(roles))
        self.inputs = folder / "inputs" / "PWs_Brachial_P.csv"
        write_beats(self.inputs, ((s, self.pairs[s][0]) for s in self.tested))

    def add(self, name: str, pairs: dict[int, tuple[Beat, Beat]]) -> float:
        for side, site in enumerate(("Brachial", "AorticRoot")):
            write_beats(self.folder / name / f"PWs_{site}_P.csv", ((s, pair[side]) for s, pair in pairs.items()))
        shutil.copyfile(self.peer.WAVES / "subjects.csv", self.folder / name / "subjects.csv")
        return self.product.seconds("dataset", "add", name, self.folder / name)

    def train(self, method: str, *options: object, dataset: str = "noisy") -> dict[str, object]:
        """The times of a run, from its start to its end and of the whole command, and its own report's figures."""
        began = time.perf_counter()
        run = self.product.json("train", method, "--dataset", dataset, "--method", method, *options)
        command_seconds = time.perf_counter() - began
        scores = self.product.json("report", method)["results"]["targets"][0]
        log = [line["message"] for line in self.product.json("run", "logs", run["id"])["items"]]
        return {
            "run_seconds": round(seconds_between(run["startedAt"], run["endedAt"]), 1),
            "command_seconds": round(command_seconds, 1),
            "reported_rmse": {row["id"]: round(row["wave"]["rmse"], 3) for row in scores["estimators"]},
            "studies": [{p["value"]: round(p["wave"]["rmse"], 3) for p in s["points"]} for s in scores["studies"]],
            "chosen": [line for line in log if " chose " in line],
        }

    def predict(self, model: str, inputs: Path) -> dict[int, Beat]:
        answers = self.product.json("predict", model, inputs)["recordings"]
        return {int(answer["name"]): answer["waves"][0]["samples"] for answer in answers}

    def peer_score(self, estimates: Mapping[int, Beat]) -> Any:
        truths = [self.pairs[subject][1] for subject in estimates]
        return self.peer.score([self.peer.np.array(beat) for beat in estimates.values()], truths)

    def compare(self, preset: str, methods: Iterable[str]) -> None:
        """Each method scored by the peer's code, from the test inputs alone; and then the peer's own counterpart."""
        for method in methods:
            trained = self.train(method, "--preset", preset, "--split-file", self.split)
            say(f"{method} {preset}", **trained, **self.peer_score(self.predict(method, self.inputs)))
            if preset == "quick" and method in WITH_PEERS:
                name = method.removeprefix("fourier-")
                training = [pair for subject, pair in self.pairs.items() if subject % 10 not in TEST_ENDINGS]
                began = time.perf_counter()
                estimates = self.peer.estimate(name, training, [self.pairs[s][0] for s in self.tested])
                seconds = round(time.perf_counter() - began, 1)
                say(f"peer {name}", seconds=seconds, **self.peer_score(dict(zip(self.tested, estimates))))

    def continuous(self) -> None:
        """Trained without noise; asked with noisy beats, and with 15 s of repeated beats in fresh noise."""
        clean = self.peer.pd.read_csv(self.peer.WAVES / "PWs_Brachial_P.csv.gz", index_col=0)
        noise, table = random.Random(0), self.folder / "continuous.csv"
        with table.open("w") as out:
            out.write("recording,time_s,pressure@brachial\n")
            for subject in self.tested[::10]:
                beat = clean.loc[subject].values[: len(self.pairs[subject][0])]
                start = noise.randrange(len(beat))
                for i in range(7500):
                    out.write(f"{subject},{i / 500},{beat[(start + i) % len(beat)] + noise.gauss(0, 1):.3f}\n")
        for floor in ("0", "0.01"):
            trained = self.train(KERNEL, "--split-file", self.split, f"--set=noise-floor={floor}", dataset="clean")
            say(f"noise-floor {floor}", **trained, noisy=self.peer_score(self.predict(KERNEL, self.inputs)))
        # The averaged beat's length is measured, so it may differ from the true one by a sample.
        averaged = self.predict(KERNEL, table)
        fitted = {subject: [*beat, *beat][: len(self.pairs[subject][1])] for subject, beat in averaged.items()}
        say("continuous", asked=len(self.tested[::10]), answered=len(fitted), **self.peer_score(fitted))

    def icu(self) -> None:
        """Real arterial lines have no aortic reference. But the mean pressure should hardly change on the way there."""
        records = [self.peer.WAVES.parent / "icu", "--channel", "pressure@brachial=pressure@arterial-line"]
        for fallback in ("false", "true"):
            self.train(KERNEL, f"--set=fallback={fallback}", dataset="clean")
            ours = self.product.json("predict", KERNEL, *records)["recordings"]
            transferred = self.product.json("predict", KERNEL, *records, "--baseline=transfer-function")["recordings"]
            apart = [abs(self.peer.np.mean(a["waves"][0]["samples"]) - self.peer.np.mean(b["waves"][0]["samples"]))
                     for a, b in zip(ours, transferred)]
            flagged = sum(answer["novelty"]["distance"] > 2 for answer in ours)
            say(f"icu, fallback {fallback}", answered=len(ours), flagged=flagged,
                mean_pressure_apart_median_and_most=self.peer.np.percentile(apart, [50, 100]).round(1).tolist())

    def scale(self, subjects: int) -> None:
        """The same beats again and again in fresh noise. That shows time and memory; its accuracy is a leak."""
        noise, pairs = self.peer.np.random.default_rng(1), list(self.pairs.values())
        copies = {i + 1: (x + noise.normal(0, 0.3, len(x)), y) for i, (x, y) in enumerate((pairs * 12)[:subjects])}
        added = self.add("large", copies)
        seconds, megabytes = self.product.with_peak_memory("train", "large", "--dataset", "large")
        say("scale", add_seconds=round(added), command_seconds=round(seconds), peak_mb=round(megabytes))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", type=Path, required=True, help="the folder of fourier_sklearn.py")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    options = parser.parse_args()
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(options.peers.resolve()))
    with tempfile.TemporaryDirectory() as folder:
        product = Product(Path(folder) / "home")
        try:
            product.run("up")
            bench = Bench(product, importlib.import_module("fourier_sklearn"), Path(folder))
            if "quick" in options.only:
                bench.compare("quick", [*WITH_PEERS, KERNEL])
            if "age" in options.only:
                for method in [*WITH_PEERS, KERNEL]:
                    say(f"{method}, age 75 held out", **bench.train(method, "--test-where", "age>65"))
            if "studies" in options.only:
                say("studies", **bench.train(KERNEL, "--split-file", bench.split, "--study", "modes,training-size"))
                for changes in (["--set=period=false"], ["--set=period=false", "--set=output-modes=20"]):
                    say(" ".join(changes), **bench.train(KERNEL, "--split-file", bench.split, *changes))
            if "continuous" in options.only:
                bench.continuous()
            if "scale" in options.only:
                bench.scale(50_000)
            if "icu" in options.only:
                bench.icu()
            if "paper" in options.only:
                bench.compare("paper", ["fourier-lasso", "fourier-gbdt", "fourier-svr"])
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
