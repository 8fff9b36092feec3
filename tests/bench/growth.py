"""Ten times the work, beside the work itself. The large runs are long, so each is made once."""

import filecmp
from pathlib import Path

from bench import CLI, Bench, create, extract
from measure import Cost, Work, files_below, measure, race, remove, require, run

MOST_TIME = 12
MOST_MIB = 128


def tenfold(bench: Bench, work: str, small: Work, large: Work) -> tuple[Cost, Cost]:
    (once,) = race(bench.runs, small)
    ten_times = measure(large)
    # This tells Coffer's own growth from that of the file system.
    own_growth = ten_times.user_seconds / max(once.user_seconds, 0.01)
    bench.at_most(work, ten_times, "a tenth", once, MOST_TIME, f", {own_growth:.1f} of its user time")
    return once, ten_times


def many_bytes(bench: Bench) -> None:
    """5 GB in an MPQ, and one file of 1.5 GB"""
    copies, small, large, out = (bench.folder / name for name in ("copies", "small.mpq", "large.mpq", "out"))
    copies.mkdir()
    # An MPQ stores every copy, where a BSA would share them.
    for number in range(10):
        (copies / f"copy{number}").symlink_to(bench.data)
    costs = [
        *tenfold(bench, "Build 5 GB", create(small, bench.data, "wow"), create(large, copies, "wow")),
        *tenfold(bench, "Extract 5 GB", extract(small, out), extract(large, out)),
    ]
    bench.require_game_data(*(out / copy.name for copy in copies.iterdir()))
    bench.under("Most memory at 0.5 GB and 5 GB", max(cost.peak_mib for cost in costs), "MiB", MOST_MIB)
    for path in (copies, small, large, out):
        remove(path)
    one_large_file(bench)


def one_large_file(bench: Bench) -> None:
    folder, out = bench.folder / "one", bench.folder / "out"
    file = folder / "meshes/all.bin"
    file.parent.mkdir(parents=True)
    with file.open("wb") as stream:
        for part in 3 * files_below(bench.data):
            stream.write(part.read_bytes())
    peak = 0.0
    # The later BSAs cannot store so much in one entry.
    for game, name in (("morrowind", "one.bsa"), ("fallout4", "one.ba2"), ("wow", "one.mpq")):
        archive = bench.folder / name
        peak = max(peak, measure(create(archive, folder, game)).peak_mib, measure(extract(archive, out)).peak_mib)
        require(filecmp.cmp(file, out / "meshes/all.bin", shallow=False), f"the large file from {game} differs")
        remove(archive)
    bench.under("Most memory for one 1.5 GB file", peak, "MiB", MOST_MIB)
    remove(folder)
    remove(out)


def entries_in(bench: Bench, where: str, files_a_folder: int) -> None:
    def inputs(count: int) -> tuple[Path, Path]:
        return bench.made(f"files{count}", "files", count, count // files_a_folder), bench.folder / f"files{count}.bsa"

    (few, small), (many, large), out = inputs(100_000), inputs(1_000_000), bench.folder / "out"
    tenfold(bench, f"Build 1,000,000 entries {where}", create(small, few, "oblivion"), create(large, many, "oblivion"))
    listed = tenfold(bench, "List them", Work([CLI, "list", small], small), Work([CLI, "list", large], large))
    require(listed[1].printed.count("\n") == 1_000_000, "the list is not whole")
    tenfold(bench, "Extract them", extract(small, out), extract(large, out))
    run("diff", "--recursive", "--brief", many, out)
    for path in (few, small, many, large, out):
        remove(path)


def many_entries(bench: Bench) -> None:
    """1,000,000 entries, in many folders and in one"""
    entries_in(bench, "in 10,000 folders", 100)
    entries_in(bench, "in one folder", 1_000_000)
