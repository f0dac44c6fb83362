"""From the command `train` to a run's first step, as its platform shows it. That may be up to a second late."""
import time
from typing import Iterator

from product import Product

from .contest import Result, Spread
from .stage import DATASETS, Stage

GOAL_SECONDS = 10
MOST_ROUNDS = 3
TASKS: dict[str, list[str]] = {
    "continuous": [], "one-beat": ["--input=pressure@brachial", "--target=pressure@aortic-root"],
    "attributes": ["--input=sbp", "--input=dbp", "--input=cf_pwv", "--target=aortic_sbp"]}


def train_options(method: str, kind: str) -> list[str]:
    return ["--method", method, "--dataset", DATASETS[kind], *TASKS[kind]]


def to_first_step(product: Product, options: list[str]) -> float:
    """A method that fits in one go has taken its first step when it has fitted."""
    began = time.perf_counter()
    route = f"runs/{product.json('train', 'started', *options, '--no-wait')['id']}"
    while (run := product.get(route))["step"] == 0 and run["state"] in ("queued", "running"):
        time.sleep(0.2)
    seconds = time.perf_counter() - began
    if run["state"] == "failed":
        raise RuntimeError(f"{options}: {run['error']}")
    product.stop_run(run["id"])
    return seconds


def measure(stage: Stage) -> Iterator[Result]:
    product = stage.platform
    trainings = {}
    for method in product.get("methods")["items"]:
        name = method["name"]
        trainings[name] = train_options(name, method["kind"])
        if name.startswith("cyclegan"):
            trainings[f"{name}, paper"] = [*trainings[name], "--preset=paper"]
    seconds: dict[str, list[float]] = {name: [] for name in trainings}
    for _ in range(min(stage.rounds, MOST_ROUNDS)):
        for name, options in trainings.items():
            seconds[name].append(to_first_step(product, options))
    figures = {name: Spread.of(times) for name, times in seconds.items()}
    yield Result(
        "From train to the end of the first step", "s", figures, None, f"under {GOAL_SECONDS} s for every method",
        all(spread.median < GOAL_SECONDS for spread in figures.values()))
