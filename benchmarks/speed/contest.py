"""Lets contestants take turns at one work, so that a machine's changing speed meets them all alike."""
import json
import os
import statistics
import subprocess
import sys
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Mapping, Optional, Sequence

PRODUCT = "Dicrotic"
BENCHMARKS = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Spread:
    median: float
    least: float
    most: float
    count: int

    @staticmethod
    def of(values: Sequence[float], factor: float = 1) -> "Spread":
        return Spread(factor * statistics.median(values), factor * min(values), factor * max(values), len(values))

    def __str__(self) -> str:
        return f"{self.median:.4g}" + (f" ({self.least:.4g} to {self.most:.4g})" if self.count > 1 else "")


@dataclass(frozen=True)
class Result:
    """`ratio` is what the goal is about: beside peers, the fastest one's time over Dicrotic's."""

    work: str
    unit: str
    figures: Mapping[str, Spread]
    ratio: Optional[float] = None
    goal: str = ""
    met: Optional[bool] = None
    details: Mapping[str, object] = field(default_factory=dict)


class Contestant:
    """A process that does one round for each line that it is sent."""

    def __init__(self, command: Sequence[object], environment: Mapping[str, str]) -> None:
        self.command = [str(word) for word in command]
        # With these two set, OpenBLAS would not choose this processor's best kernels.
        inherited = {
            name: value for name, value in os.environ.items() if name not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
        self.process = subprocess.Popen(
            self.command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, cwd=BENCHMARKS,
            env={**inherited, **environment})
        self._answer()

    def round(self) -> dict[str, float]:
        assert self.process.stdin
        print(file=self.process.stdin, flush=True)
        return self._answer()

    def close(self) -> None:
        self.process.communicate()

    def _answer(self) -> dict[str, float]:
        assert self.process.stdout
        for line in self.process.stdout:
            if line.startswith("{"):
                return dict(json.loads(line))
        raise RuntimeError(f"A contestant ended with code {self.process.wait()}: {' '.join(self.command)}")


@dataclass(frozen=True)
class Entry:
    command: Sequence[object]
    environment: Mapping[str, str] = field(default_factory=dict)

    def started(self) -> closing[Contestant]:
        return closing(Contestant(self.command, self.environment))


def python_peer(module: str, *arguments: object) -> Entry:
    return Entry([sys.executable, "-m", f"speed.peers.{module}", *arguments])


@dataclass(frozen=True)
class Rounds:
    """Each contestant's figures. The first round, in which compilers and caches warm up, is kept apart."""

    first: Mapping[str, Mapping[str, float]]
    later: Mapping[str, Sequence[Mapping[str, float]]]

    def spreads(self, figure: str = "seconds", factor: float = 1) -> dict[str, Spread]:
        return {name: Spread.of([one[figure] for one in rounds], factor) for name, rounds in self.later.items()}

    def of_first(self, figure: str = "seconds") -> dict[str, float]:
        return {name: figures[figure] for name, figures in self.first.items()}

    def without(self, name: str) -> "Rounds":
        kept = [other for other in self.first if other != name]
        return Rounds({other: self.first[other] for other in kept}, {other: self.later[other] for other in kept})

    def lead(self) -> float:
        medians = {name: spread.median for name, spread in self.spreads().items()}
        own = medians.pop(PRODUCT)
        return min(medians.values()) / own


def alternate(entries: Mapping[str, Entry], rounds: int) -> Rounds:
    with ExitStack() as running:
        contestants = {name: running.enter_context(entry.started()) for name, entry in entries.items()}
        first = {name: contestant.round() for name, contestant in contestants.items()}
        later: dict[str, list[dict[str, float]]] = {name: [] for name in entries}
        for number in range(rounds):
            for name in list(entries)[::-1 if number % 2 else 1]:
                later[name].append(contestants[name].round())
    return Rounds(first, later)
