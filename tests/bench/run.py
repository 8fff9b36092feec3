#!/usr/bin/env python3
"""Measures Coffer beside its peers, and prints a table. Exits with 1 if a goal is missed or an output is wrong."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

import formats
import growth
import window
from bench import BUILD, CORES, Bench

PARTS = {
    part.__name__.replace("_", "-"): part
    for part in (
        formats.oblivion,
        formats.morrowind,
        formats.skyrim,
        formats.mpq_zlib,
        formats.mpq_pkware,
        formats.mpq_sound,
        window.opening,
        window.stalls,
        window.game_view,
        growth.many_bytes,
        growth.many_entries,
    )
}


def main() -> int:
    parts = "\n".join(f"  {name:14} {part.__doc__}" for name, part in PARTS.items())
    parser = argparse.ArgumentParser(
        "scripts/bench", description=__doc__, epilog=f"parts:\n{parts}", formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help="all by default")
    parser.add_argument("--runs", type=int, default=3, help="of each long work; short ones run more often")
    parser.add_argument("--folder", type=Path, default=BUILD, help="where to work; needs 15 GB")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    if arguments.runs < 1:
        parser.error("--runs must be at least 1")

    print(f"{CORES} cores, medians of {arguments.runs} runs or more\n")
    print("| Work | Coffer | Peer | Result | Goal | Limit |\n|---|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="bench-", dir=arguments.folder.resolve()) as folder:
        # The window must neither see nor change the user's own settings.
        os.environ.update(XDG_CONFIG_HOME=f"{folder}/config", XDG_CACHE_HOME=f"{folder}/cache", QT_QPA_PLATFORM="xcb")
        os.environ.update(XDG_RUNTIME_DIR=folder, LC_ALL="C.UTF-8")
        bench = Bench(Path(folder), arguments.runs)
        for name in arguments.parts or PARTS:
            PARTS[name](bench)
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
