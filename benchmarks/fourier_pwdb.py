#!/usr/bin/python3
"""Measures the one-beat methods on the Pulse Wave Database, beside a scikit-learn peer on the same split and noise.

Prints one JSON line for each measurement. The peer needs numpy, pandas, SciPy and scikit-learn.
"""
import argparse
import importlib
import json
import random
import shutil
import sys
import tempfile
import time
from datetime import datetime
from pathlib import Path
from typing import Any, Iterable, Sequence

from product import Product

PEER_NAMES = {"transfer-function": "transfer-function", "fourier-lasso": "lasso", "fourier-svr": "svr", "fourier-gbdt": "gbdt"}
TEST_ENDINGS = (0, 3, 7)
PARTS = ("quick", "age", "studies", "continuous", "scale", "paper")

Beat = Sequence[float]


def write_beats(file: Path, beats: Iterable[tuple[int, Beat]]) -> Path:
    """As the database's own files, but without their padding."""
    file.parent.mkdir(exist_ok=True)
    with file.open("w") as out:
        out.write("Subject Number, " + ", ".join(f"pt{i}" for i in range(1, 501)) + "\n")
        out.writelines(f"{subject}," + ",".join(f"{value:.5f}" for value in beat) + "\n" for subject, beat in beats)
    return file


def say(what: str, **figures: object) -> None:
    print(json.dumps({"what": what, **figures}), flush=True)


class Bench:
    """The peer's noisy beats as the dataset `noisy`, with the peer's split."""

    def __init__(self, product: Product, peer: Any, folder: Path) -> None:
        self.product, self.peer, self.folder = product, peer, folder
        self.pairs: dict[int, tuple[Beat, Beat]] = peer.load()
        self.tested = [subject for subject in self.pairs if subject % 10 in TEST_ENDINGS]
        self.add("noisy", self.pairs)
        self.split = folder / "split.csv"
        self.split.write_text("subject,role\n" + "".join(f"{s},{'test' if s % 10 in TEST_ENDINGS else 'train'}\n" for s in self.pairs))
        self.inputs = write_beats(folder / "inputs" / "PWs_Brachial_P.csv", ((s, self.pairs[s][0]) for s in self.tested))

    def add(self, name: str, pairs: dict[int, tuple[Beat, Beat]]) -> float:
        for side, site in enumerate(("Brachial", "AorticRoot")):
            write_beats(self.folder / name / f"PWs_{site}_P.csv", ((subject, pair[side]) for subject, pair in pairs.items()))
        shutil.copyfile(self.peer.WAVES / "subjects.csv", self.folder / name / "subjects.csv")
        return self.product.seconds("dataset", "add", name, self.folder / name)

    def train(self, method: str, *options: object, dataset: str = "noisy") -> dict[str, object]:
        """The times of a run, from its start to its end and of the whole command, and its own report's figures."""
        began = time.perf_counter()
        run = self.product.json("train", method, "--dataset", dataset, "--method", method, *options)
        command_seconds = time.perf_counter() - began
        started, ended = (datetime.fromisoformat(run[key][:23]) for key in ("startedAt", "endedAt"))
        scores = self.product.json("report", method)["results"]["targets"][0]
        chosen = [line["message"] for line in self.product.json("run", "logs", run["id"])["items"] if " chose " in line["message"]]
        return {
            "run_seconds": round((ended - started).total_seconds(), 1),
            "command_seconds": round(command_seconds, 1),
            "reported_rmse": {estimator["id"]: round(estimator["wave"]["rmse"], 3) for estimator in scores["estimators"]},
            "studies": {study["name"]: {p["value"]: round(p["wave"]["rmse"], 3) for p in study["points"]} for study in scores["studies"]},
            "chosen": chosen,
        }

    def predict(self, model: str, inputs: Path) -> dict[int, Beat]:
        return {int(found["name"]): found["waves"][0]["samples"] for found in self.product.json("predict", model, inputs)["recordings"]}

    def peer_score(self, estimates: dict[int, Beat]) -> Any:
        return self.peer.score([self.peer.np.array(beat) for beat in estimates.values()], [self.pairs[s][1] for s in estimates])

    def compare(self, preset: str, methods: Iterable[str]) -> None:
        """Each method scored by the peer's code, from the test inputs alone; and then the peer's own counterpart."""
        for method in methods:
            trained = self.train(method, "--preset", preset, "--split-file", self.split)
            say(f"{method} {preset}", **trained, **self.peer_score(self.predict(method, self.inputs)))
            if preset == "quick" and method in PEER_NAMES:
                training = [pair for subject, pair in self.pairs.items() if subject % 10 not in TEST_ENDINGS]
                began = time.perf_counter()
                estimates = self.peer.estimate(PEER_NAMES[method], training, [self.pairs[s][0] for s in self.tested])
                seconds = round(time.perf_counter() - began, 1)
                say(f"peer {PEER_NAMES[method]}", seconds=seconds, **self.peer_score(dict(zip(self.tested, estimates))))

    def continuous(self) -> None:
        """Trained on the noise-free database; asked with noisy beats, and with 15 s of repeated beats in fresh noise."""
        self.product.run("dataset", "add", "clean", self.peer.WAVES)
        clean = self.peer.pd.read_csv(self.peer.WAVES / "PWs_Brachial_P.csv.gz", index_col=0)
        noise, table = random.Random(0), self.folder / "continuous.csv"
        with table.open("w") as out:
            out.write("recording,time_s,pressure@brachial\n")
            for subject in self.tested[::10]:
                beat = clean.loc[subject].values[: len(self.pairs[subject][0])]
                start = noise.randrange(len(beat))
                out.writelines(f"{subject},{i / 500},{beat[(start + i) % len(beat)] + noise.gauss(0, 1):.3f}\n" for i in range(7500))
        for floor in ("0", "0.01"):
            trained = self.train("fourier-kernel", "--split-file", self.split, f"--set=noise-floor={floor}", dataset="clean")
            say(f"trained clean, noise-floor {floor}", **trained, noisy=self.peer_score(self.predict("fourier-kernel", self.inputs)))
        # The averaged beat's length is measured, so it may differ from the true one by a sample.
        averaged = self.predict("fourier-kernel", table)
        fitted = {subject: [*beat, *beat][: len(self.pairs[subject][1])] for subject, beat in averaged.items()}
        say("continuous", asked=len(self.tested[::10]), answered=len(fitted), **self.peer_score(fitted))

    def scale(self, subjects: int) -> None:
        """The same beats again and again in fresh noise. That shows time and memory; its accuracy is a leak."""
        noise, pairs = self.peer.np.random.default_rng(1), list(self.pairs.values())
        copies = {i + 1: (x + noise.normal(0, 0.3, len(x)), y) for i, (x, y) in enumerate((pairs * 12)[:subjects])}
        added = self.add("large", copies)
        seconds, megabytes = self.product.with_peak_memory("train", "large", "--dataset", "large")
        run = self.product.json("run", "list")["items"][0]
        say("scale", subjects=subjects, add_seconds=round(added, 1), command_seconds=round(seconds, 1), peak_mb=round(megabytes),
            split=run["provenance"]["split"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", type=Path, required=True, help="the folder of fourier_sklearn.py, which finds the data")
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
                bench.compare("quick", [*PEER_NAMES, "fourier-kernel"])
            if "age" in options.only:
                for method in [*PEER_NAMES, "fourier-kernel"]:
                    say(f"{method}, age 75 held out", **bench.train(method, "--test-where", "age>65"))
            if "studies" in options.only:
                say("studies", **bench.train("fourier-kernel", "--split-file", bench.split, "--study", "modes,training-size"))
            if "continuous" in options.only:
                bench.continuous()
            if "scale" in options.only:
                bench.scale(50_000)
            if "paper" in options.only:
                bench.compare("paper", ["fourier-lasso", "fourier-gbdt", "fourier-svr"])
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
