"""The Fourier learners and the forest, beside scikit-learn on the same rows."""
from pathlib import Path
from typing import Iterator

import numpy as np

from . import beats
from .contest import PRODUCT, Result, alternate, python_peer
from .stage import Stage

MODES = 20
FEATURES = 2 * MODES - 1
EQUAL_ERROR = 1.01


def write_tables(folder: Path, pairs: list[tuple[beats.Beat, beats.Beat]], of_waves: bool) -> None:
    """The arm's modes, and the aorta's modes or else its peak. Three subjects in ten are for the test."""
    def modes(beat: beats.Beat) -> beats.Beat:
        spectrum = np.fft.rfft(beat)[:MODES] / len(beat)
        return np.append(spectrum.real, spectrum.imag[1:])

    table = np.array([np.append(modes(arm), modes(aorta) if of_waves else aorta.max()) for arm, aorta in pairs])
    tested = np.isin(np.arange(len(table)) % 10, (0, 3, 7))
    table = (table - table[~tested].mean(axis=0)) / table[~tested].std(axis=0)
    np.savetxt(folder / "training.csv", table[~tested], delimiter=",")
    np.savetxt(folder / "test.csv", table[tested], delimiter=",")


def measure(stage: Stage) -> Iterator[Result]:
    pairs = beats.pairs(stage.pwdb)
    for learner in ("lasso", "svr", "gbdt", "forest"):
        write_tables(stage.scratch, pairs, learner != "forest")
        arguments = (learner, stage.scratch, FEATURES)
        rounds = alternate(
            {PRODUCT: stage.java("learn", *arguments), "scikit-learn": python_peer("learners", *arguments)},
            stage.rounds)
        errors = {name: spread.median for name, spread in rounds.spreads("rmse").items()}
        yield Result(
            f"Fit and predict, {learner}, {len(pairs)} {'PWDB' if stage.pwdb else 'made-up'} subjects", "s",
            rounds.spreads(), rounds.lead(), "1× at equal error",
            rounds.lead() >= 1 and errors[PRODUCT] <= EQUAL_ERROR * errors["scikit-learn"],
            {"rmse": errors, "fit_s": rounds.spreads("fit"), "predict_s": rounds.spreads("predict"),
             "first_round_s": rounds.of_first()})
