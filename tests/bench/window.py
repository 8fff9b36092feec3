"""How soon the window shows an archive, and how long it stops answering."""

import statistics
from pathlib import Path

from bench import INPUTS, WINDOW, Bench
from measure import Work, files_below, measure, race, remove, require, run

LONGEST_STALL_MS = 50


def first_paint(archive: Path) -> Work:
    return Work([WINDOW, "first-paint", archive], archive)


def stall(bench: Bench, what: str, work: Work) -> None:
    """The median of each run's longest stall."""
    longest = statistics.median(float(measure(work).printed) for _ in range(bench.runs))
    bench.under(f"Longest stall: {what}", longest, "ms", LONGEST_STALL_MS)


def opening(bench: Bench) -> None:
    """from process start to the first paint of the entries"""
    few, many = bench.made("few.bsa", "files", 10, 1), bench.made("many.bsa", "files", 100_000, 1000)
    large, small = race(5 * bench.runs, first_paint(many), first_paint(few))
    bench.at_most("Open 100,000 entries", large, "10 entries", small, 1.5)
    for where, folders in (("in 10,000 folders", 10_000), ("in one folder", 1)):
        tenth = bench.made("tenth.bsa", "files", 100_000, folders // 10)
        million = bench.made("million.bsa", "files", 1_000_000, folders)
        large, small = race(bench.runs, first_paint(million), first_paint(tenth))
        bench.at_most(f"Open 1,000,000 entries {where}", large, "a tenth", small, 12)
        bench.under("Its memory", large.peak_mib, "MiB", 400)
        remove(tenth)
        remove(million)


def stalls(bench: Bench) -> None:
    """filtering, sorting, previewing and extracting in the window"""
    many, out = bench.made("many.bsa", "files", 100_000, 1000), bench.folder / "out"
    stall(bench, "filter and sort 100,000 entries", Work([WINDOW, "filter-and-sort", many], many))
    textures = bench.made("4k.bsa", "textures", 100, 4096)
    stall(bench, "hold Down through 4K textures", Work([WINDOW, "hold-down", textures], textures))
    gallery = bench.made("gallery.bsa", "textures", 20_000, 256)
    stall(bench, "page through 20,000 thumbnails", Work([WINDOW, "thumbnails", gallery], gallery))
    stall(bench, "extract 100,000 entries", Work([WINDOW, "extract", many, out], many, out))
    require(len(files_below(out)) == 100_000, "the window did not extract every file")
    remove(out)


def game_view(bench: Bench) -> None:
    """a data folder of 100 archives and 300,000 entries"""
    folder = bench.folder / "Data Files"
    folder.mkdir()
    # Each archive shares a third of its paths with the next.
    for number in range(100):
        run(INPUTS, "files", folder / f"mod{number}.bsa", "3000", "500", str(2000 * number))
    (opened,) = race(bench.runs, Work([WINDOW, "open-game", folder], folder))
    require("201000" in "".join(filter(str.isdigit, opened.printed)), f"the game's view says {opened.printed}")
    bench.note("Open the game's view of 300,000 entries", opened)
    stall(bench, "open, filter and reorder it", Work([WINDOW, "use-game", folder], folder))
    remove(folder)
