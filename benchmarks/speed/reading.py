"""One made-up record of 24 hours, with four signals at 250 Hz, as CSV and as WFDB; and an hour as pandas writes it."""
from pathlib import Path
from typing import Iterator

import numpy as np
import pandas as pd

from long_records import GAIN, RATE, SIGNALS, made_up, write_csv, write_wfdb

from .contest import PRODUCT, Result, Rounds, alternate, python_peer
from .stage import Stage

GOAL_SECONDS = 10


def write_in_full(table: Path) -> Path:
    """Computed values have up to 17 digits, and one cell in a hundred is empty."""
    values = made_up(3600, 0) / GAIN
    random = np.random.default_rng(0)
    values += random.normal(0, 0.01, values.shape)
    values[random.random(values.shape) < 0.01] = np.nan
    pd.DataFrame(values, np.arange(len(values)) / RATE, list(SIGNALS)).to_csv(table, index_label="time_s")
    return table


def beside_pandas(stage: Stage, table: Path) -> Rounds:
    return alternate({PRODUCT: stage.java("read", table), "pandas": python_peer("tables", table)}, stage.rounds)


def race(work: str, rounds: Rounds) -> Result:
    return Result(
        work, "s", rounds.spreads(), rounds.lead(), "at least as fast as pandas", rounds.lead() >= 1,
        {"rows": rounds.of_first("rows"), "first_round_s": rounds.of_first()})


def measure(stage: Stage) -> Iterator[Result]:
    frames = made_up(24 * 3600, 0)
    table, record = write_csv(stage.scratch / "day", frames), write_wfdb(stage.scratch / "day", frames)
    of_csv = beside_pandas(stage, table)
    yield race("Reading 24 hours of CSV", of_csv)
    yield race("Reading an hour of CSV with full precision and gaps",
               beside_pandas(stage, write_in_full(stage.scratch / "full.csv")))
    of_wfdb = alternate({PRODUCT: stage.java("read", record)}, stage.rounds)
    for form, rounds in (("CSV", of_csv.without("pandas")), ("WFDB", of_wfdb)):
        figures = rounds.spreads("with_screening")
        yield Result(
            f"Reading and screening 24 hours of {form}", "s", figures, None, f"{GOAL_SECONDS} s",
            figures[PRODUCT].median <= GOAL_SECONDS,
            {"usable_windows": rounds.of_first("usable"), "first_round_s": rounds.of_first("with_screening")})
    table.unlink()
