"""Runs programs against the clock, and checks what they wrote."""

import hashlib
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]
MIB = 1024 * 1024


@dataclass(frozen=True)
class Work:
    """A command, with what it reads and the file or folder that it makes."""

    command: Command
    reads: Path | None = None
    makes: Path | None = None
    flushes: bool = False
    """Whether `sync` follows, and counts."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    user_seconds: float
    """Processor time outside the kernel."""
    peak_mib: float
    printed: str


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def files_below(path: Path) -> list[Path]:
    if path.is_file():
        return [path]
    return [Path(folder, name) for folder, _, names in os.walk(path, followlinks=True) for name in names]


def read_into_cache(path: Path) -> None:
    subprocess.run(["find", "-L", path, "-type", "f", "-exec", "cat", "{}", "+"], check=True, stdout=subprocess.DEVNULL)


def measure(work: Work) -> Cost:
    """One run, with its input in the page cache and nothing left for the disk to write."""
    if work.makes:
        remove(work.makes)
    if work.reads:
        read_into_cache(work.reads)
    os.sync()
    # A child of Python would count Python's memory as its own.
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        printed = run("/usr/bin/time", "--format=%U %M", f"--output={report.name}", *work.command)
        if work.flushes:
            os.sync()
        seconds = time.perf_counter() - start
        user_seconds, peak_kib = map(float, report.read().split())
        return Cost(seconds, user_seconds, peak_kib / 1024, printed)


def race(runs: int, *works: Work) -> list[Cost]:
    """Each work's median time and highest memory. They take turns, so that a slow moment hits them alike."""
    rounds = [[measure(work) for work in works] for _ in range(runs)]
    return [
        Cost(
            statistics.median(cost.seconds for cost in costs),
            statistics.median(cost.user_seconds for cost in costs),
            max(cost.peak_mib for cost in costs),
            costs[-1].printed,
        )
        for costs in zip(*rounds)
    ]


def digests(folder: Path) -> dict[str, bytes]:
    """By path in lower case, as some formats store it. An MPQ's own bookkeeping is left out."""
    found = {}
    for file in set(files_below(folder)) - {folder / "(listfile)", folder / "(attributes)"}:
        with file.open("rb") as stream:
            found[str(file.relative_to(folder)).lower()] = hashlib.file_digest(stream, "sha1").digest()
    return found


def require(holds: bool, what: str) -> None:
    if not holds:
        raise SystemExit(f"wrong output: {what}")
