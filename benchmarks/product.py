"""Drives a platform of its own through the launcher, and watches its processes."""
import json
import os
import socket
import subprocess
import threading
import time
from datetime import datetime
from http import HTTPStatus
from pathlib import Path
from typing import Any, Optional
from urllib.error import HTTPError
from urllib.parse import urljoin
from urllib.request import Request, urlopen

LAUNCHER = Path(__file__).resolve().parent.parent / "dicrotic"


def say(measurement: str, **figures: object) -> None:
    print(json.dumps({"measurement": measurement, **figures}), flush=True)


def seconds_between(earlier: str, later: str) -> float:
    start, end = (datetime.fromisoformat(time.rstrip("Z")[:23]) for time in (earlier, later))
    return (end - start).total_seconds()


class Product:
    """The command line, pointed at one home on a free port."""

    def __init__(self, home: Path) -> None:
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        self.home = home
        self.url = f"http://127.0.0.1:{port}"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("DICROTIC_")}
        self.environment.update(DICROTIC_HOME=str(home), DICROTIC_PORT=str(port))

    def run(self, *arguments: object) -> str:
        command = [str(LAUNCHER), *map(str, arguments)]
        return subprocess.run(command, env=self.environment, stdout=subprocess.PIPE, text=True, check=True).stdout

    def json(self, *arguments: object) -> Any:
        return json.loads(self.run(*arguments, "--json"))

    def has(self, kind: str, name: str) -> bool:
        """Whether there is a dataset, or a model, of that name."""
        return any(item["name"] == name for item in self.json(kind, "list")["items"])

    def seconds(self, *arguments: object) -> float:
        began = time.perf_counter()
        self.run(*arguments)
        return time.perf_counter() - began

    def fetch(self, route: str, body: Optional[bytes] = None, media_type: str = "application/json") -> bytes:
        """A route under /api/v1, or a whole address. With a body it is a POST."""
        headers = {"Content-Type": media_type}
        with urlopen(Request(urljoin(f"{self.url}/api/v1/", route), body, headers)) as answer:
            return bytes(answer.read())

    def get(self, route: str) -> Any:
        return json.loads(self.fetch(route))

    def await_route(self, route: str) -> None:
        """Waits, for a minute at most, until it is found."""
        deadline = time.monotonic() + 60
        while True:
            try:
                self.fetch(route)
                return
            except HTTPError as refusal:
                if refusal.code != HTTPStatus.NOT_FOUND or time.monotonic() > deadline:
                    raise
            time.sleep(0.05)

    def stop_run(self, run: int) -> None:
        """Cancels it, unless it has ended."""
        try:
            self.fetch(f"runs/{run}/cancel", b"")
        except HTTPError as refusal:
            if refusal.code != HTTPStatus.CONFLICT:
                raise

    def settle(self) -> None:
        """Waits, for two minutes at most, until the platform is nearly idle. Java compiles long after the work ends."""
        def busy_seconds() -> float:
            fields = Path(f"/proc/{self.pid()}/stat").read_text().rpartition(")")[2].split()
            return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

        for _ in range(120):
            before = busy_seconds()
            time.sleep(1)
            if busy_seconds() - before < 0.25:
                return

    def pid(self) -> int:
        return int((self.home / "platform.pid").read_text().split()[0])

    def own_megabytes(self) -> float:
        """Resident memory of the platform's process, with any workers."""
        return _tree_kilobytes(self.pid()) / 1024

    def resident_megabytes(self) -> float:
        """Resident memory of the platform, its workers and PostgreSQL. Shared pages count once for each process."""
        pid_files = [self.home / "platform.pid", self.home / "postgres" / "postmaster.pid"]
        return sum(_tree_kilobytes(int(file.read_text().split()[0])) for file in pid_files) / 1024

    def with_peak_memory(self, *arguments: object) -> tuple[float, float]:
        """A command's seconds, and the most resident memory seen meanwhile, four times a second."""
        peak = 0.0
        done = threading.Event()

        def watch() -> None:
            nonlocal peak
            while not done.wait(0.25):
                peak = max(peak, self.resident_megabytes())

        watcher = threading.Thread(target=watch)
        watcher.start()
        try:
            seconds = self.seconds(*arguments)
        finally:
            done.set()
            watcher.join()
        return seconds, peak


def _tree_kilobytes(pid: int) -> int:
    parents: dict[int, int] = {}
    resident: dict[int, int] = {}
    for status in Path("/proc").glob("[0-9]*/status"):
        try:
            fields = dict(line.split(":", 1) for line in status.read_text().splitlines())
        except OSError:  # It ended between the listing and the reading.
            continue
        parents[int(fields["Pid"])] = int(fields["PPid"])
        resident[int(fields["Pid"])] = int(fields.get("VmRSS", "0").split()[0])

    def total(root: int) -> int:
        return resident.get(root, 0) + sum(total(child) for child, parent in parents.items() if parent == root)

    return total(pid)
