"""Predictions over REST beside the bare model's call; and the platform's memory while it serves."""
import io
import json
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from long_records import GAIN, RATE, SIGNALS, made_up
from product import Product

from . import beats
from .contest import Entry, Result, Spread, alternate
from .stage import Stage
from .starting import train_options

CLIENTS = 16
WARM_UPS = 4
FLAT = 1.1
# A network takes as long after one step as after all.
BRIEFLY = ["--set=epochs=1", "--set=steps-per-epoch=5"]


@dataclass(frozen=True)
class Served:
    url: str
    bundle: Path
    request: Path

    def posted(self, stage: Stage, count: int, clients: int = 1, per_second: float = 0) -> Entry:
        # The quick compiler alone, so that the client leaves the cores to the server sooner.
        return stage.java("post", self.url, self.request, count, clients, per_second,
                          options=["-XX:TieredStopAtLevel=1"])


def served(stage: Stage, method: str, seconds: int = 0) -> Served:
    """A model of a method, and a request of so many seconds of PPG, or else of one beat."""
    product, kind = stage.platform, "continuous" if seconds else "one-beat"
    bundle, request = stage.scratch / f"{method}.zip", stage.scratch / f"request-{seconds}.json"
    route = f"models/{method}/versions/1"
    if not bundle.exists():
        product.run("train", method, *train_options(method, kind), *([] if "fourier" in method else BRIEFLY))
        bundle.write_bytes(product.fetch(f"{route}/bundle"))
    channel, rate, samples = (
        ("ppg@finger", RATE, made_up(seconds, 99)[:, list(SIGNALS).index("PLETH")] / GAIN) if seconds
        else ("pressure@brachial", beats.RATE_HZ, beats.pairs(None, 1)[0][0].round(2)))
    request.write_text(json.dumps({"recordings": [
        {"kind": kind, "waves": [{"channel": channel, "rateHz": rate, "samples": samples.tolist()}]}]}))
    return Served(f"{product.url}/api/v1/{route}/predictions", bundle, request)


def batching(product: Product) -> tuple[float, float]:
    """How many callers the networks have answered so far, and in how many runs."""
    meters = product.fetch("../../q/metrics").decode()
    callers, runs = (re.search(f"dicrotic_network_{name}_total (.*)", meters) for name in ("calls", "runs"))
    assert callers and runs
    return float(callers.group(1)), float(runs.group(1))


def latency(stage: Stage, title: str, model: Served, count: int) -> Iterator[Result]:
    with model.posted(stage, 4 * count, CLIENTS).started() as warm_up:
        for _ in range(WARM_UPS):
            warm_up.round()
            stage.platform.settle()
    single = alternate(
        {"REST": model.posted(stage, count), "bare call": stage.java("call", model.bundle, model.request, count)},
        stage.rounds).spreads("median", 1000)
    over = single["REST"].median - single["bare call"].median
    yield Result(f"Median time of {title}", "ms", single, None, "at most 3 ms over the bare call", over <= 3,
                 {"over_ms": over})
    before = batching(stage.platform)
    highest = alternate({"REST": model.posted(stage, 2 * count, CLIENTS)}, stage.rounds).spreads("per_second")["REST"]
    callers, runs = (now - then for now, then in zip(batching(stage.platform), before))
    loaded = alternate({"REST": model.posted(stage, 2 * count, CLIENTS, 0.8 * highest.median)}, stage.rounds)
    slowest = loaded.spreads("p99", 1000)
    yield Result(
        f"99th percentile of {title}, at 80 % of the highest rate", "ms", slowest, None, "under 50 ms",
        slowest["REST"].median < 50,
        {"highest_per_second": highest, **({"requests_in_a_batch": callers / runs} if runs else {})})


def measure(stage: Stage) -> Iterator[Result]:
    yield from latency(stage, "one beat, fourier-kernel", served(stage, "fourier-kernel"), 1000)
    yield from latency(stage, "one beat, cyclegan-gru", served(stage, "cyclegan-gru"), 400)
    yield from latency(stage, "one 10 s window, unet", served(stage, "unet", 10), 60)
    hour = served(stage, "unet", 3600)
    seconds = alternate(
        {"REST": hour.posted(stage, 1), "bare call": stage.java("call", hour.bundle, hour.request, 1)},
        stage.rounds).spreads()
    yield Result("An hour of PPG, unet", "s", seconds, None, "2 s", seconds["REST"].median <= 2)


def flatness(work: str, megabytes: list[float]) -> Result:
    """The first reading is the one after the warm-up."""
    growth = max(megabytes) / megabytes[0]
    return Result(work, "MB", {"resident": Spread.of(megabytes)}, growth, "flat within 10 %", growth <= FLAT,
                  {"readings": [round(reading) for reading in megabytes]})


def import_copy(product: Product, bundle: Path, name: str) -> None:
    """A card of its own gives the copy another hash, so the platform shares nothing between it and the others."""
    copy = io.BytesIO(bundle.read_bytes())
    with zipfile.ZipFile(copy, "a") as files:
        files.writestr("MODEL_CARD.md", name)
    product.fetch(f"models/{name}/versions", copy.getvalue(), "application/zip")
    product.await_route(f"models/{name}/versions/1")


def measure_memory(stage: Stage) -> Iterator[Result]:
    product = stage.platform
    models = [served(stage, "cyclegan-gru"), served(stage, "unet", 10), served(stage, "cyclegan-resnet", 10)]
    readings = []
    with models[0].posted(stage, 10_000, CLIENTS).started() as client:
        for _ in range(11):
            client.round()
            readings.append(product.own_megabytes())
    yield flatness("The platform over 100,000 predictions of cyclegan-gru, after 10,000", readings)
    readings = []
    for load in range(1, 221):
        model = models[load % 3]
        import_copy(product, model.bundle, f"copy-{load}")
        product.fetch(f"models/copy-{load}/versions/1/predictions", model.request.read_bytes())
        if load % 20 == 0:
            readings.append(product.own_megabytes())
    yield flatness("The platform over 200 networks, imported and asked in turn, after 20", readings)
    product.run("down")
