#!/usr/bin/env python3
"""Writes the manual pages and shell completions from the programs' own help, so that they cannot fall behind.

Usage: generate.py COFFER COFFER_CLI VERSION FOLDER
"""

import sys
from pathlib import Path

import completions
import helptext
import manual


def main(window: str, command_line: str, version: str, folder: str) -> None:
    for program in helptext.read_window(Path(window)), helptext.read_command_line(Path(command_line)):
        template = Path(__file__).with_name(f"{program.name}.1.in").read_text(encoding="utf-8")
        files = {
            f"{program.name}.1": manual.page(template, program, version),
            f"bash/{program.name}": completions.bash(program),
            f"zsh/_{program.name}": completions.zsh(program),
            f"fish/{program.name}.fish": completions.fish(program),
        }
        for name, text in files.items():
            path = Path(folder, name)
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
