"""Times Dicrotic and its peers in turn, and prints each median with its range. docs/performance.md gives the method.

Needs these Debian packages: python3-torch, libopenblas0-pthread, python3-sklearn, python3-pandas, python3-h5py and
python3-psycopg2. Leave the machine otherwise idle.
"""
import argparse
import dataclasses
import json
import os
import platform
import re
import sys
import tempfile
from contextlib import ExitStack, redirect_stdout
from pathlib import Path

from . import learners, networks, reading, scaling, serving, simulating, starting
from .contest import Result, Spread
from .stage import Stage

PARTS = {
    "networks": networks.measure, "learners": learners.measure, "simulator": simulating.measure,
    "reading": reading.measure, "start": starting.measure, "serving": serving.measure,
    "memory": serving.measure_memory, "scaling": scaling.measure}


def hardware() -> dict[str, object]:
    about = Path("/proc/cpuinfo").read_text()
    name = re.search(r"model name\s*: (.*)", about)
    return {
        "processor": name.group(1) if name else platform.machine(), "cores": len(os.sched_getaffinity(0)),
        "features": [flag for flag in ("avx2", "avx512f", "avx512_bf16", "amx_bf16") if flag in about.split()]}


def worded(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{name} {worded(part)}" for name, part in value.items())
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def show(result: Result) -> None:
    print(f"\n{result.work}")
    for name, spread in result.figures.items():
        print(f"  {name:<26}{spread} {result.unit}")
    if result.ratio is not None:
        print(f"  {'ratio':<26}{result.ratio:.2f}")
    for name, value in result.details.items():
        print(f"  {name:<26}{worded(value)}")
    if result.met is not None:
        print(f"  {'goal ' + ('met' if result.met else 'MISSED'):<26}{result.goal}")
    print(end="", flush=True)


def as_data(value: object) -> object:
    assert isinstance(value, (Result, Spread))
    return dataclasses.asdict(value)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--json", action="store_true", help="print JSON at the end, and the text on stderr")
    parser.add_argument("--only", action="append", choices=PARTS, help="may be given several times")
    parser.add_argument("--rounds", type=int, default=5, help="timed rounds of each work, after one to warm up")
    parser.add_argument("--pwdb", type=Path, metavar="DIR", help="learn on the Pulse Wave Database's PWs_*.csv files")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    if options.pwdb and not any(options.pwdb.glob("PWs_Brachial_P.csv*")):
        parser.error(f"{options.pwdb} has no PWs_Brachial_P.csv")
    results = []
    with tempfile.TemporaryDirectory() as scratch, ExitStack() as closing:
        if options.json:
            closing.enter_context(redirect_stdout(sys.stderr))
        stage = Stage(Path(scratch), options.rounds, options.pwdb, closing)
        host = hardware() | {"product": stage.version}
        print(worded(host), flush=True)
        for part in options.only or PARTS:
            for result in PARTS[part](stage):
                results.append(result)
                show(result)
    if options.json:
        print(json.dumps({"host": host, "results": results}, indent=2, default=as_data, ensure_ascii=False))
