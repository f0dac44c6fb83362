#!/usr/bin/python3
"""Checks and times the simulator, and draws the figures of docs/simulator-validation.md.

Needs pandas and Matplotlib. Prints one JSON line a measurement. Leave the machine otherwise idle.
"""
import argparse
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import pandas as pd

from product import LAUNCHER, Product, say, seconds_between

ROOT = LAUNCHER.parent
TIMED_SUBJECTS = 200
BOILEAU = {"FV_carotid": "Common carotid", "FV_aortic": "Thoracic aorta", "FV_aorta-bif": "Bifurcation: aorta",
           "FV_iliac-bif": "Bifurcation: iliac"}
SITES = ("aortic-root", "carotid", "brachial", "femoral")

# A file of the tests' curves, its title, its unit, and the factor to that unit.
Panel = tuple[str, str, str, float]


def run_tests(data: Path) -> None:
    """The tests hold the comparisons with the reference solutions. They print their figures and leave their curves."""
    command = ["./mvnw", "-B", "-q", "test", "-pl", "libs/simulation", "-am", "-Dtest=io/dicrotic/simulation/**/*Test",
               "-Dsurefire.failIfNoSpecifiedTests=false"]
    environment = {**os.environ, "DICROTIC_TEST_DATA": str(data)}
    output = subprocess.run(command, cwd=ROOT, env=environment, stdout=subprocess.PIPE, text=True, check=True).stdout
    for line in output.splitlines():
        if line.startswith("FIGURE "):
            say(line.removeprefix("FIGURE "))


def draw(name: str, rows: list[list[Panel]]) -> None:
    figure, axes = plt.subplots(len(rows), len(rows[0]), figsize=(12, 5.2), layout="constrained")
    for axis, (file, title, unit, factor) in zip(axes.flat, sum(rows, [])):
        curves = pd.read_csv(ROOT / "libs/simulation/target/validation" / f"{file}.csv")
        axis.plot(curves.time_s, factor * curves.reference, color="#b8bec7", linewidth=4, label="Reference")
        axis.plot(curves.time_s, factor * curves.simulated, color="#b3283c", linewidth=1.2, label="Dicrotic")
        axis.set(title=title, xlabel="Time, s", ylabel=unit)
        axis.spines[["top", "right"]].set_visible(False)
    axes.flat[0].legend(frameon=False)
    figure.savefig(ROOT / "docs" / "figures" / f"{name}.png", dpi=90)


def simulate(product: Product, name: str, *options: object) -> tuple[float, Any]:
    """The job's seconds from its start to its registered dataset, and that dataset."""
    dataset = product.json("dataset", "simulate", name, *options)
    job = product.json("simulation", "list")["items"][0]
    return seconds_between(job["startedAt"], job["endedAt"]), dataset


def time_subjects(product: Product, data: Path, threads: int) -> None:
    product.environment["DICROTIC_SIMULATION_THREADS"] = str(threads)
    product.run("down")
    for repeat in range(3):
        seconds, dataset = simulate(product, f"timed-{threads}-{repeat}", "--design=pwdb", f"--count={TIMED_SUBJECTS}",
                                    "--source", data / "pwdb-tables")
        say("116 segments", threads=threads, seconds_each=round(seconds / TIMED_SUBJECTS, 3), hash=dataset["hash"][:8])


def compare_age_grid(product: Product, data: Path) -> None:
    seconds, dataset = simulate(product, "grid", "--design=age-grid")
    subjects = product.get("datasets/grid/subjects?pageSize=10000")["items"]
    ours = pd.DataFrame(subject["attributes"] for subject in subjects)
    ours = ours.assign(brachial=ours.sbp - ours.dbp, aortic=ours.aortic_sbp - ours.aortic_dbp).groupby("age").mean()
    table = pd.read_csv(data / "pwdb-tables/pwdb_haemod_params.csv.gz", skipinitialspace=True)
    theirs = table.groupby("age [years]").mean()
    say("age-grid", seconds=round(seconds), subjects=dataset["subjects"], usable=dataset["usableSubjects"])
    for own, other in (("cf_pwv", "PWV_cf [m/s]"), ("brachial", "PP_b [mmHg]"), ("aortic", "PP_a [mmHg]")):
        say(own, ours=ours[own].round(1).tolist(), theirs=theirs[other].round(1).tolist(),
            most_apart_percent=round(100 * abs(ours[own].values / theirs[other].values - 1).max(), 1))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of the public data")
    data = parser.parse_args().data.resolve()
    run_tests(data)
    draw("boileau", [[(f"{file}-{part}", title, unit, factor) for file, title in BOILEAU.items()]
                     for part, unit, factor in (("pressure", "Pressure, kPa", 1e-3), ("flow", "Flow, mL/s", 1e6))])
    draw("pwdb", [[(f"{site}-{subject}", f"{site}, {age} years", "Pressure, mmHg", 1.0) for site in SITES]
                  for subject, age in ((1, 25), (6, 75))])
    with tempfile.TemporaryDirectory() as folder:
        product = Product(Path(folder) / "home")
        try:
            product.run("--version")
            say("demo", first_seconds=round(product.seconds("demo")), again_seconds=round(product.seconds("demo"), 1))
            compare_age_grid(product, data)
            for threads in (1, 2):
                time_subjects(product, data, threads)
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
