"""What the parts of the benchmark share: the programs, the inputs and the table."""

import os
import shutil
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from measure import MIB, Cost, Work, digests, remove, require, run

BUILD = Path(__file__).resolve().parents[2] / "build"
CLI = BUILD / "bin/coffer-cli"
CODEC = BUILD / "test-bin/bench_codec"
CORES = len(os.sched_getaffinity(0))
INPUTS = BUILD / "test-bin/bench_inputs"
PEER = BUILD / "test-bin/bench_peer"
WINDOW = BUILD / "test-bin/bench_window"
BSATOOL = BUILD / "peers/usr/games/bsatool"
GAME_DATA = BUILD / "peers/usr/share/games/megaglest"


def create(archive: Path, folder: Path, game: str, *options: str) -> Work:
    return Work([CLI, "create", archive, folder, "--game", game, "--all", "--quiet", *options], folder, archive)


def extract(archive: Path, folder: Path) -> Work:
    return Work([CLI, "extract", archive, "-o", folder, "--quiet"], archive, folder)


def codec_limits(codec: str, folder: Path) -> list[float]:
    """The seconds that packing and unpacking would take if all cores did nothing but run the codec."""
    rounds = [run(CODEC, codec, folder).split() for _ in range(3)]
    return [min(map(float, seconds)) / CORES for seconds in zip(*rounds)]


@dataclass
class Bench:
    folder: Path
    runs: int
    missed: int = 0

    @cached_property
    def data(self) -> Path:
        """The game's files, with links followed."""
        return Path(shutil.copytree(GAME_DATA, self.folder / "data"))

    @cached_property
    def data_digests(self) -> dict[str, bytes]:
        return digests(self.data)

    def require_game_data(self, *folders: Path) -> None:
        """Checks that each folder holds exactly the game's files, and removes it."""
        for folder in folders:
            require(digests(folder) == self.data_digests, f"{folder.name} differs from the game's files")
            remove(folder)

    def made(self, name: str, kind: str, *numbers: int) -> Path:
        """An input from bench_inputs."""
        path = self.folder / name
        if not path.exists():
            run(INPUTS, kind, path, *map(str, numbers))
        return path

    def row(self, work: str, coffer: str, peer: str, result: str, goal: str, holds: bool, limit: str = "") -> None:
        self.missed += not holds
        verdict = goal if holds else f"{goal}: **missed**"
        print(f"| {work} | {coffer} | {peer} | {result} | {verdict} | {limit} |", flush=True)

    def faster(self, work: str, ours: Cost, peer: str, theirs: Cost, goal: float, limit: float) -> None:
        ratio = theirs.seconds / ours.seconds
        result = f"{ratio:.2f} times as fast"
        best = f"{limit:.2f} s, {theirs.seconds / limit:.1f} times"
        self.row(work, describe(ours), f"{peer}, {theirs.seconds:.2f} s", result, f"{goal}", ratio >= goal, best)

    def at_most(self, work: str, ours: Cost, peer: str, theirs: Cost, goal: float, remark: str = "") -> None:
        ratio = ours.seconds / theirs.seconds
        result = f"{ratio:.2f} of its time{remark}"
        self.row(work, describe(ours), f"{peer}, {theirs.seconds:.2f} s", result, f"{goal}", ratio <= goal)

    def no_larger(self, ours: Path, theirs: Path) -> None:
        sizes = [file.stat().st_size / MIB for file in (ours, theirs)]
        growth = 100 * (sizes[0] / sizes[1] - 1)
        self.row("Its size", f"{sizes[0]:.1f} MiB", f"{sizes[1]:.1f} MiB", f"{growth:+.2f} %", "+1 %", growth <= 1)

    def under(self, work: str, value: float, unit: str, goal: int) -> None:
        self.row(work, "", "", f"{value:.0f} {unit}", f"{goal} {unit}", value <= goal)

    def note(self, work: str, cost: Cost) -> None:
        self.row(work, describe(cost), "", "", "", True)


def describe(cost: Cost) -> str:
    return f"{cost.seconds:.2f} s, {cost.peak_mib:.0f} MiB"
