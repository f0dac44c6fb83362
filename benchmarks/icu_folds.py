"""The peer's folds of the ICU records, and the product's estimates in the form that the peer scores."""
import argparse
import csv
import importlib
import io
import os
import sys
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from product import LAUNCHER, Product

PUBLIC = Path(os.environ.get("DICROTIC_TEST_DATA", LAUNCHER.parent.parent / "shared" / "data"))
FOLDS = 4
TARGET = "pressure@arterial-line"


class Record(NamedTuple):
    name: str
    fold: int
    ppg: Any
    pressure: Any
    clean: list[int]


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--data", type=Path, default=PUBLIC / "icu", help="the folder of ICU records")


def load_peer(parser: argparse.ArgumentParser, folder: Path) -> Any:
    if not (folder / "icu.py").is_file():
        parser.error(f"{folder} has no icu.py. Give --peers.")
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(folder))
    return importlib.import_module("icu")


def read_records(data: Path, peer: Any) -> list[Record]:
    """The peer's own code reads them and chooses their clean windows."""
    records: list[Record] = []
    for header in sorted(data.glob("*.hea")):
        ppg, pressure = peer.read(header)
        if len(clean := peer.windows(ppg, pressure)) >= 3:
            records.append(Record(header.stem, len(records) % FOLDS + 1, ppg, pressure, clean))
    return records


def write_table(file: Path, header: str, rows: list[tuple[object, ...]]) -> Path:
    file.write_text(header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))
    return file


def estimates(product: Product, model: str, records: list[Record], ppgs: list[Any], rate: int,
              *options: object) -> dict[str, dict[str, Any]]:
    """By record and column, each from its own fold's model. The product is given the PPG alone."""
    found: dict[str, dict[str, list[Any]]] = {}
    for fold in sorted({record.fold for record in records}):
        table = write_table(product.home.parent / "ppg.csv", "recording,time_s,ppg@finger", [
            (record.name, f"{i / rate:.3f}", value)
            for record, ppg in zip(records, ppgs) if record.fold == fold for i, value in enumerate(ppg)])
        for row in csv.DictReader(io.StringIO(product.run("predict", model, table, "--fold", fold, *options))):
            columns = found.setdefault(row["recording"], {})
            for name, cell in row.items():
                if name.startswith(TARGET) or name == "quality":
                    columns.setdefault(name, []).append(cell if name == "quality" else float(cell or "nan"))
    return {name: {column: np.array(cells) for column, cells in columns.items()} for name, columns in found.items()}
