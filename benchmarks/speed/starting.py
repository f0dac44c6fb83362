"""From the command `train` to a run's first step, as its platform shows it."""
import time
from typing import Iterator

from product import Product

from .contest import Result, Spread
from .stage import DATASETS, Stage

GOAL_SECONDS = 10
TASKS: dict[str, list[str]] = {
    "continuous": [], "one-beat": ["--input=pressure@brachial", "--target=pressure@aortic-root"],
    "attributes": ["--input=sbp", "--input=dbp", "--input=cf_pwv", "--target=aortic_sbp"]}


def train_options(method: str, kind: str) -> list[str]:
    task = TASKS[kind][-2:] if method == "pwv-alone" else TASKS[kind]
    return ["--method", method, "--dataset", DATASETS[kind], *task]


def to_first_step(product: Product, options: list[str], in_steps: bool) -> float:
    """To the end of a network's first step. A method that fits in one go begins when it has logged its data."""
    def has_begun() -> bool:
        run = product.get(route)
        if run["state"] == "failed":
            raise RuntimeError(f"{options}: {run['error']}")
        return bool(run["step"] > 0) if in_steps else b'"Validation:' in product.fetch(f"{route}/logs")

    product.settle()
    began = time.perf_counter()
    number = product.json("train", "started", *options, "--no-wait")["id"]
    route = f"runs/{number}"
    while not has_begun():
        time.sleep(0.2)
    seconds = time.perf_counter() - began
    product.stop_run(number)
    return seconds


def measure(stage: Stage) -> Iterator[Result]:
    product = stage.platform
    trainings = {}
    for method in product.get("methods")["items"]:
        name = method["name"]
        options = train_options(name, method["kind"])
        trainings[name] = (options, "epochs" in method["presets"]["quick"])
        if name.startswith("cyclegan"):
            trainings[f"{name}, paper"] = ([*options, "--preset=paper"], True)
    seconds: dict[str, list[float]] = {name: [] for name in trainings}
    for _ in range((stage.rounds + 1) // 2):
        for name, training in trainings.items():
            seconds[name].append(to_first_step(product, *training))
    figures = {name: Spread.of(times) for name, times in seconds.items()}
    yield Result(
        "From train to the end of a network's first step, or the start of any other fit", "s", figures, None,
        f"under {GOAL_SECONDS} s for every method",
        all(spread.median < GOAL_SECONDS for spread in figures.values()))
