#!/usr/bin/python3
"""Registers and predicts made-up records of 2.4 and 24 hours in each format, with 512 MB of heap.

Prints one JSON line for each measurement. Needs SciPy, h5py, and 4 GB of temporary disk.
"""
import argparse
import tempfile
from pathlib import Path

import h5py
import numpy as np
import scipy.io
from numpy.typing import NDArray

from product import Product, say

Samples = NDArray[np.int16]

RATE = 250
GAIN = 100
SIGNALS = {"II": "mV", "V": "mV", "PLETH": "NU", "ABP": "mmHg"}
MODELS = {"mean": ("--method=mean",),
          "cyclegan-resnet": ("--method=cyclegan-resnet", "--set=epochs=1"),
          "fourier-kernel": ("--method=fourier-kernel", "--input=ppg@finger", "--target=pressure@arterial-line")}


def made_up(seconds: float, seed: int) -> Samples:
    """A row a frame, in hundredths. The heart rate wanders."""
    random = np.random.default_rng(seed)
    time = np.arange(round(seconds * RATE)) / RATE
    phase = (random.uniform(1, 1.4) * time + 0.03 * np.sin(1.4 * time) + np.sin(time / 100)) % 1
    pulse = np.exp(-((phase - 0.2) / 0.09) ** 2) + 0.45 * np.exp(-((phase - 0.45) / 0.2) ** 2)
    spike = np.exp(-((phase - 0.05) / 0.01) ** 2)
    frames = np.empty((len(time), len(SIGNALS)), np.int16)
    for column, wave in enumerate((spike, -spike, 50 * pulse, random.uniform(60, 80) + 40 * pulse)):
        frames[:, column] = GAIN * wave + random.integers(-3, 4, len(time))
    return frames


def write_wfdb(stem: Path, frames: Samples) -> Path:
    frames.astype("<i2").tofile(stem.with_suffix(".dat"))
    lines = [f"{stem.name}.dat 16 {GAIN}/{unit} 16 0 0 0 0 {label}" for label, unit in SIGNALS.items()]
    stem.with_suffix(".hea").write_text("\n".join([f"{stem.name} {len(SIGNALS)} {RATE} {len(frames)}", *lines]))
    return stem.with_suffix(".hea")


def write_edf(stem: Path, frames: Samples) -> Path:
    count = len(SIGNALS)
    head = f"{0:<168}01.01.2400.00.00{256 * (count + 1):<52}{len(frames) // RATE:<8}{1:<8}{count:<4}"
    head += "".join(f"{label:<16}" for label in SIGNALS) + " " * 80 * count
    head += "".join(f"{unit:<8}" for unit in SIGNALS.values())
    head += "".join(f"{value:<8}" * count for value in (-300, 300, -300 * GAIN, 300 * GAIN))
    head += " " * 80 * count + f"{RATE:<8}" * count + " " * 32 * count
    records = frames.reshape(-1, RATE, count).transpose(0, 2, 1).astype("<i2")
    stem.with_suffix(".edf").write_bytes(head.encode() + records.tobytes())
    return stem.with_suffix(".edf")


def write_csv(stem: Path, frames: Samples) -> Path:
    with open(stem.with_suffix(".csv"), "w") as file:
        file.write(",".join(["time_s", *SIGNALS]) + "\n")
        for start in range(0, len(frames), 100_000):
            block = frames[start:start + 100_000] / GAIN
            rows = np.column_stack([(start + np.arange(len(block))) / RATE, block])
            file.write("%.3f,%.2f,%.2f,%.2f,%.2f\n" * len(rows) % tuple(rows.ravel().tolist()))
    return stem.with_suffix(".csv")


def variables(frames: Samples) -> dict[str, NDArray[np.float64]]:
    return {"fs": np.array([float(RATE)]), **{label: frames[:, i] / GAIN for i, label in enumerate(SIGNALS)}}


def write_mat7(stem: Path, frames: Samples) -> Path:
    scipy.io.savemat(stem.with_suffix(".mat"), variables(frames), do_compression=True)
    return stem.with_suffix(".mat")


def write_mat73(stem: Path, frames: Samples) -> Path:
    with h5py.File(stem.with_suffix(".mat"), "w", userblock_size=512) as file:
        for name, values in variables(frames).items():
            file.create_dataset(name, data=values[None, :], chunks=(1, min(8192, len(values))), compression=1)
    with open(stem.with_suffix(".mat"), "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")
    return stem.with_suffix(".mat")


def write_npz(stem: Path, frames: Samples) -> Path:
    np.savez(stem, **variables(frames))
    return stem.with_suffix(".npz")


WRITERS = {"wfdb": write_wfdb, "edf": write_edf, "csv": write_csv, "mat7": write_mat7, "mat73": write_mat73,
           "npz": write_npz}


def rows_in(table: Path) -> int:
    with open(table, "rb") as file:
        return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 20), b"")) - 1


def measure(product: Product, folder: Path, form: str, frames: Samples) -> None:
    name = f"{form}-{len(frames)}"
    with tempfile.TemporaryDirectory(dir=folder) as own:
        file, answer = WRITERS[form](Path(own) / name, frames), Path(own) / "answer.txt"
        seconds = {"add": product.seconds("dataset", "add", name, file)}
        rows = {}
        for model in MODELS if form == "wfdb" else ["mean"]:
            seconds[model] = product.seconds("predict", model, file, "-o", answer)
            rows[model] = rows_in(answer)
        if form == "wfdb":
            seconds["convert"] = product.seconds("convert", file, "-o", answer)
    say(f"{form}, {len(frames) / RATE / 3600} h", seconds={step: round(took, 1) for step, took in seconds.items()},
        rows=rows, windows=product.json("dataset", "show", name)["quality"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=WRITERS, default=list(WRITERS))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        product = Product(folder / "home")
        product.environment["JAVA_TOOL_OPTIONS"] = "-Xmx512m"
        try:
            people = [write_wfdb(folder / f"p{seed}", made_up(60, seed)) for seed in range(1, 41)]
            product.run("dataset", "add", "people", *people)
            for model, choices in MODELS.items():
                product.run("train", model, "--dataset=people", *choices)
            records = [made_up(3600 * hours, 0) for hours in (2.4, 24)]
            for form in options.only:
                for frames in records:
                    measure(product, folder, form, frames)
        finally:
            product.run("down")


if __name__ == "__main__":
    main()
