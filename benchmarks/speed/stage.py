"""What the works share: the builds, a scratch folder, and a platform with small made-up datasets."""
import os
import subprocess
import sys
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from typing import Optional, Sequence

from long_records import made_up, write_wfdb
from product import LAUNCHER, Product

from . import beats
from .contest import BENCHMARKS, Entry

ROOT = LAUNCHER.parent
CONTESTANTS = BENCHMARKS / "contestants" / "target"
DATASETS = {"continuous": "ward", "one-beat": "beats", "attributes": "people"}


class Stage:
    def __init__(self, scratch: Path, rounds: int, pwdb: Optional[Path], closing: ExitStack) -> None:
        self.scratch, self.rounds, self.pwdb, self.closing = scratch, rounds, pwdb, closing
        self.version = subprocess.run(
            [LAUNCHER, "--version"], stdout=subprocess.PIPE, text=True, check=True).stdout.strip()
        subprocess.run(
            ["./mvnw", "--batch-mode", "--quiet", "package", "-Ppeers", "-Dmaven.test.skip=true", "--also-make",
             "--projects", "benchmarks/contestants"], cwd=ROOT, stdout=sys.stderr, check=True)
        self.build = ROOT / ".builds" / (ROOT / ".builds" / "current").read_text().strip()

    def java(self, *arguments: object, options: Sequence[str] = ()) -> Entry:
        """With the heap, collector and environment that the platform gives a worker."""
        path = [CONTESTANTS / "classes", self.build / "worker" / "lib" / "*", CONTESTANTS / "lib" / "*"]
        return Entry(
            [Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java", "-Xmx2g",
             "-XX:+UseSerialGC", *options, "-cp", os.pathsep.join(map(str, path)), "io.dicrotic.benchmarks.Contestant",
             *arguments],
            {"TF_ENABLE_ONEDNN_OPTS": "1", "TF_OVERRIDE_GLOBAL_THREADPOOL": "1", "TF_CPP_MIN_LOG_LEVEL": "2"})

    def new_platform(self, name: str) -> Product:
        product = Product(self.scratch / name)
        self.closing.callback(product.run, "down")
        return product

    @cached_property
    def platform(self) -> Product:
        """With 40 records of five minutes, and 1000 subjects' beats and attributes."""
        product = self.new_platform("home")
        ward = self.scratch / "ward"
        ward.mkdir()
        for seed in range(40):
            write_wfdb(ward / f"s{seed}", made_up(300, seed))
        product.run("dataset", "add", "ward", ward)
        pairs = beats.pairs(None, 1000)
        product.run("dataset", "add", "beats", beats.write_waves(self.scratch / "beats.csv", pairs), "--beats")
        product.run("dataset", "add", "people", beats.write_attributes(self.scratch / "people.csv", pairs))
        return product
