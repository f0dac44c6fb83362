"""The two papers' CycleGANs in PyTorch.

usage: cyclegans (resnet|gru) BATCH STEPS      times whole steps
       cyclegans (resnet|gru) BATCH FILE.pt    writes the same losses as TorchScript, for current PyTorch through DJL
"""
import sys
from typing import Any

import torch
from torch import nn
from torch.nn import functional

from . import serve

RESNET_SAMPLES = 256
GRU_SAMPLES = 249


class Residual(nn.Module):  # type: ignore[misc]
    def __init__(self, features: int) -> None:
        super().__init__()
        first, second = (normalised(nn.Conv1d(features, features, 3, 1, 1, bias=False)) for _ in range(2))
        self.branch = nn.Sequential(first, nn.ReLU(True), second)

    def forward(self, x: Any) -> Any:
        return x + self.branch(x)


def normalised(layer: Any) -> Any:
    # With a group for each feature this is instance normalisation, and quicker than InstanceNorm1d.
    return nn.Sequential(layer, nn.GroupNorm(layer.out_channels, layer.out_channels, affine=False))


def resnet_generator() -> Any:
    def active(layer: Any) -> Any:
        return nn.Sequential(normalised(layer), nn.ReLU(True))

    return nn.Sequential(
        active(nn.Conv1d(1, 64, 7, 1, 3, bias=False)),
        *(active(nn.Conv1d(n, 2 * n, 3, 2, 1, bias=False)) for n in (64, 128)),
        *(Residual(256) for _ in range(9)),
        *(active(nn.ConvTranspose1d(2 * n, n, 3, 2, 1, 1, bias=False)) for n in (128, 64)),
        nn.Conv1d(64, 1, 7, 1, 3), nn.Tanh())


class Critic(nn.Module):  # type: ignore[misc]
    """Its weights can be held fixed, so that the generators' loss spends nothing on their gradients."""

    def __init__(self, recurrent: bool) -> None:
        super().__init__()
        self.recurrent = recurrent
        widths, kernel = ([2, 8, 16, 32, 64, 128], 5) if recurrent else ([1, 64, 128, 256, 512], 4)
        shapes = [(after, before, kernel) for before, after in zip(widths, widths[1:])]
        shapes.append((1, widths[-1], 6 if recurrent else kernel))
        self.kernels = nn.ParameterList([nn.Parameter(0.02 * torch.randn(shape)) for shape in shapes])
        self.biases = nn.ParameterList([nn.Parameter(torch.zeros(shape[0])) for shape in (
            shapes if recurrent else [shapes[0], shapes[-1]])])
        self.gains = nn.ParameterList([nn.Parameter(torch.ones(width)) for width in widths[1:] if recurrent])

    def forward(self, x: Any, fixed: bool) -> Any:
        kernels, biases, gains = (
            [weight.detach() if fixed else weight for weight in part]
            for part in (self.kernels, self.biases, self.gains))
        if self.recurrent:
            x = x.transpose(1, 2)
            for kernel, bias, gain in zip(kernels, biases, gains):
                x = functional.batch_norm(functional.conv1d(x, kernel, None, 2, 1), None, None, gain, bias, True)
                x = functional.leaky_relu(x, 0.2)
            return functional.conv1d(x, kernels[-1], biases[-1])
        x = functional.leaky_relu(functional.conv1d(x, kernels[0], biases[0], 2, 1), 0.2)
        for kernel, stride, features in zip(kernels[1:], (2, 2, 1), (128, 256, 512)):
            x = functional.group_norm(functional.conv1d(x, kernel, None, stride, 1), features)
            x = functional.leaky_relu(x, 0.2)
        return functional.conv1d(x, kernels[-1], biases[-1], 1, 1)


class GruGenerator(nn.Module):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.layers = nn.GRU(2, 128, num_layers=2, bidirectional=True, batch_first=True)
        self.head = nn.Linear(256, 2)

    def forward(self, x: Any) -> Any:
        states, _ = self.layers(x)
        return torch.tanh(self.head(states))


class Losses(nn.Module):  # type: ignore[misc]
    """All losses as one sum, whose one backward pass gives each network its own gradient."""

    def __init__(self, recurrent: bool) -> None:
        super().__init__()
        self.recurrent = recurrent
        self.there, self.back = (GruGenerator() if recurrent else resnet_generator() for _ in range(2))
        self.of_x, self.of_y = Critic(recurrent), Critic(recurrent)

    def forward(self, x: Any, y: Any) -> Any:
        fake_x, fake_y = self.back(y), self.there(x)
        cycle = functional.l1_loss(self.back(fake_y), x) + functional.l1_loss(self.there(fake_x), y)
        total = (5 if self.recurrent else 10) * cycle
        for critic, real, fake in ((self.of_x, x, fake_x), (self.of_y, y, fake_y)):
            total = total + self.wrongness(critic(fake, True), 1) + 0.5 * (
                self.wrongness(critic(real, False), 1) + self.wrongness(critic(fake.detach(), False), 0))
        return total

    def wrongness(self, scores: Any, wanted: int) -> Any:
        return (scores - wanted).square().mean() if self.recurrent else functional.softplus(
            scores * (1 - 2 * wanted)).mean()


def main(network: str, batch: str, last: str) -> None:
    torch.manual_seed(0)
    losses = Losses(network == "gru")
    shape = (int(batch), GRU_SAMPLES, 2) if losses.recurrent else (int(batch), 1, RESNET_SAMPLES)
    x, y = (2 * torch.rand(shape) - 1 for _ in range(2))
    if last.endswith(".pt"):
        torch.jit.trace(losses, (x, y), check_trace=False).save(last)
        return
    adam = torch.optim.Adam(losses.parameters(), 1e-4, (0.5, 0.999))

    def steps() -> dict[str, float]:
        for _ in range(int(last)):
            adam.zero_grad(set_to_none=True)
            loss = losses(x, y)
            loss.backward()
            adam.step()
        return {"loss": loss.item()}

    serve(steps)


if __name__ == "__main__":
    main(*sys.argv[1:])
