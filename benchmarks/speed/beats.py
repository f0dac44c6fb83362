"""Pairs of a brachial and an aortic beat at 500 Hz, for the works that learn."""
from pathlib import Path
from typing import Optional

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Beat = NDArray[np.float64]
RATE_HZ = 500


def pairs(pwdb: Optional[Path], count: int = 3000) -> list[tuple[Beat, Beat]]:
    """With 1 mmHg of noise on the brachial beat. `count` is of the made-up ones, where there is no database."""
    random = np.random.default_rng(0)
    clean = _simulated(pwdb) if pwdb else [_made_up(random) for _ in range(count)]
    return [(arm + random.normal(0, 1, len(arm)), aorta) for arm, aorta in clean]


def _simulated(folder: Path) -> list[tuple[Beat, Beat]]:
    sites = [
        pd.read_csv(next(folder.glob(f"PWs_{site}_P.csv*")), index_col=0, skipinitialspace=True).to_numpy()
        for site in ("Brachial", "AorticRoot")]
    lengths = np.minimum(*(np.isfinite(site).sum(axis=1) for site in sites))
    return [(arm[:length], aorta[:length]) for arm, aorta, length in zip(*sites, lengths)]


def _made_up(random: np.random.Generator) -> tuple[Beat, Beat]:
    """Three bumps, sent along a tube that reflects at its end."""
    length = int(RATE_HZ * random.uniform(0.65, 1.05))
    seconds = np.arange(length) / RATE_HZ
    wave = sum(
        random.uniform(0.6, 1) * height * np.exp(-((seconds - at * random.uniform(0.9, 1.1)) / width) ** 2)
        for height, at, width in ((1, 0.14, 0.06), (0.8, 0.25, 0.08), (0.45, 0.42, 0.12)))
    aorta = random.uniform(60, 90) + random.uniform(25, 60) * np.asarray(wave)
    reflection = random.uniform(0.3, 0.6)
    there_and_back = np.exp(-2j * np.pi * np.fft.rfftfreq(length, 1 / RATE_HZ) * random.uniform(0.08, 0.14))
    return np.fft.irfft(np.fft.rfft(aorta) * (1 + reflection) / (1 + reflection * there_and_back), length), aorta


def write_waves(file: Path, all_pairs: list[tuple[Beat, Beat]]) -> Path:
    with open(file, "w") as table:
        table.write("recording,time_s,pressure@brachial,pressure@aortic-root\n")
        for subject, (arm, aorta) in enumerate(all_pairs):
            rows = np.column_stack([np.arange(len(arm)) / RATE_HZ, arm, aorta])
            table.write(f"s{subject},%.3f,%.2f,%.2f\n" * len(rows) % tuple(rows.ravel().tolist()))
    return file


def write_attributes(file: Path, all_pairs: list[tuple[Beat, Beat]]) -> Path:
    file.write_text("subject,sbp,dbp,cf_pwv,aortic_sbp\n" + "".join(
        f"s{subject},{arm.max()},{arm.min()},{4 + aorta.std() / 3},{aorta.max()}\n"
        for subject, (arm, aorta) in enumerate(all_pairs)))
    return file
