"""Whole CycleGAN steps beside both PyTorches, and each network's share of the matrix-multiply peak."""
import subprocess
from typing import Iterator

from . import arithmetic
from .contest import BENCHMARKS, PRODUCT, Result, Rounds, Spread, alternate, python_peer
from .stage import Stage

PEAK = "matrix products"
CURRENT = "PyTorch 2.7.1, DJL"
# The network, a batch's shape in PyTorch, the steps in a round, the goal, and a step's arithmetic.
CYCLEGANS = [
    ("gru", (96, 249, 2), 1, 2.0, arithmetic.gru_step(96, 249, 2, 128, 1, 8)),
    ("resnet", (1, 1, 256), 5, 1.2, arithmetic.resnet_step(1, 256, 64, 9, 3, 64)),
    ("resnet", (32, 1, 256), 1, 1.2, arithmetic.resnet_step(32, 256, 64, 9, 3, 64))]
# The method, the steps in a round, and the arithmetic of one with its default preset.
# A stretched beat has its period as a second channel, so the GRU's two sides have 1.5 on average.
QUICK = [
    ("cyclegan-gru", 20, arithmetic.gru_step(64, 128, 1.5, 64, 16, 4)),
    ("cyclegan-resnet", 8, arithmetic.resnet_step(16, 384, 12, 4, 6, 8)),
    ("unet", 5, arithmetic.unet_step(16, 5)),
    ("neural-net", 10, arithmetic.perceptron_pass(3200, 2, 64))]


def share(rounds: Rounds, steps: int, operations: float) -> dict[str, object]:
    """The peak is the best round of the products that took turns with the steps."""
    peak = max(one["gflops"] for one in rounds.later[PEAK])
    rate = 1e-9 * operations * steps / rounds.without(PEAK).spreads()[PRODUCT].median
    return {"gflops": rate, "peak_gflops": peak, "share_of_peak": rate / peak}


def measure(stage: Stage) -> Iterator[Result]:
    for network, shape, steps, goal, operations in CYCLEGANS:
        batch, script = shape[0], stage.scratch / "losses.pt"
        subprocess.run(list(map(str, python_peer("cyclegans", network, batch, script).command)),
                       cwd=BENCHMARKS, check=True)
        rounds = alternate({
            PRODUCT: stage.java("cyclegan", network, batch, steps),
            "Debian's PyTorch": python_peer("cyclegans", network, batch, steps),
            CURRENT: stage.java("torchscript", script, ",".join(map(str, shape)), steps,
                                options=["-Dai.djl.offline=true", "-DOPT_OUT_TRACKING=true"]),
            PEAK: stage.java("peak")}, stage.rounds)
        racing = rounds.without(PEAK)
        yield Result(
            f"A whole CycleGAN step, {network}, paper size, batch {batch}", "s", racing.spreads(factor=1 / steps),
            racing.lead(), f"{goal:g}× the fastest peer", racing.lead() >= goal,
            # DJL's Adam is not the fused one that Python could ask for, so its part is given too.
            share(rounds, steps, operations) | {
                "djl_adam_s": Spread.of([one["optimiser"] for one in rounds.later[CURRENT]], 1 / steps)})
    for method, steps, operations in QUICK:
        rounds = alternate({PRODUCT: stage.java("train", method, steps), PEAK: stage.java("peak")}, stage.rounds)
        yield Result(
            f"A step of {method}, quick", "ms", rounds.without(PEAK).spreads(factor=1000 / steps),
            details=share(rounds, steps, operations))
