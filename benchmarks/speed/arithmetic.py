"""The floating-point operations of one training step: the products of convolutions and dense layers alone.

A multiplication and its addition count as two. A backward pass counts as two forward ones, or one where it needs no
weight's gradient.
"""


def resnet_step(batch: int, samples: int, filters: int, blocks: int, kernel: int, critic: int) -> float:
    generator = samples * filters * (2 * 7 + kernel * filters * (2 * (1 + 2) + 2 * blocks * 4))
    patch_critic = 4 * samples * critic * (1 / 2 + 1 + critic * (1 / 2 + 1 + 4))
    return _cyclegan(batch, generator, patch_critic)


def gru_step(batch: int, samples: int, channels: float, units: int, stride: int, critic: int) -> float:
    width = stride * channels
    generator = samples / stride * 2 * units * (3 * (width + units) + 3 * 3 * units + width)
    features = [channels, *(critic << depth for depth in range(5))]
    beat_critic = sum(5 * (samples >> depth + 1) * features[depth] * features[depth + 1] for depth in range(5))
    return _cyclegan(batch, generator, beat_critic)


def unet_step(batch: int, members: int) -> float:
    samples, features = 640, [3, 16, 24, 32, 48, 64]
    down = sum(7 * (samples >> depth) * features[depth - 1] * features[depth] for depth in range(1, 6))
    up = sum(
        (samples >> depth) * (3 * features[depth + 1] + 5 * features[depth]) * features[depth] for depth in range(1, 5))
    return 2 * 3 * batch * members * (down + up + 5 * samples * features[1])


def perceptron_pass(rows: int, inputs: int, width: int) -> float:
    return 2 * 3 * rows * width * (inputs + width + 1)


def _cyclegan(batch: int, generator: float, critic: float) -> float:
    """Four generator passes; two critic passes for the generators' loss, and four for their own."""
    return 2 * batch * (4 * 3 * generator + (2 * 2 + 4 * 3) * critic)
