"""One made-up record of 24 hours, with four signals at 250 Hz, as CSV and as WFDB."""
from typing import Iterator

from long_records import made_up, write_csv, write_wfdb

from .contest import PRODUCT, Result, alternate, python_peer
from .stage import Stage

GOAL_SECONDS = 10


def measure(stage: Stage) -> Iterator[Result]:
    frames = made_up(24 * 3600, 0)
    table, record = write_csv(stage.scratch / "day", frames), write_wfdb(stage.scratch / "day", frames)
    of_csv = alternate({PRODUCT: stage.java("read", table), "pandas": python_peer("tables", table)}, stage.rounds)
    yield Result(
        "Reading 24 hours of CSV", "s", of_csv.spreads(), of_csv.lead(), "at least as fast as pandas",
        of_csv.lead() >= 1, {"rows": of_csv.of_first("rows"), "first_round_s": of_csv.of_first()})
    of_wfdb = alternate({PRODUCT: stage.java("read", record)}, stage.rounds)
    for form, rounds in (("CSV", of_csv.without("pandas")), ("WFDB", of_wfdb)):
        figures = rounds.spreads("with_screening")
        yield Result(
            f"Reading and screening 24 hours of {form}", "s", figures, None, f"{GOAL_SECONDS} s",
            figures[PRODUCT].median <= GOAL_SECONDS,
            {"usable_windows": rounds.of_first("usable"), "first_round_s": rounds.of_first("with_screening")})
    table.unlink()
