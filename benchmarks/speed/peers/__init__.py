"""The Python contestants. Each is a process of its own, which does one round for each line of its input."""
import json
import sys
import time
from typing import Callable


def serve(work: Callable[[], dict[str, float]]) -> None:
    print("{}", flush=True)
    for _ in sys.stdin:
        began = time.perf_counter()
        figures = work()
        print(json.dumps({"seconds": time.perf_counter() - began, **figures}), flush=True)
