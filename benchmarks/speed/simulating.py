"""The simulator on one core and on two."""
from typing import Iterator

from .contest import Result, alternate
from .stage import Stage

# A round ends with one core idle, which would show in a much shorter one.
SUBJECTS = 100


def measure(stage: Stage) -> Iterator[Result]:
    rounds = alternate(
        {"one core": stage.java("simulate", SUBJECTS, 1), "two cores": stage.java("simulate", SUBJECTS, 2)},
        stage.rounds)
    each = rounds.spreads(factor=1 / SUBJECTS)
    gain = each["one core"].median / each["two cores"].median
    yield Result(
        "Simulating one random adult", "s", each, gain, "0.25 s on one core, and 1.9× on two",
        each["one core"].median <= 0.25 and gain >= 1.9)
