"""Reads what a program accepts from its own --help."""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

OPTION = re.compile(r"  (-[\w-]+(?:, -[\w-]+)*)(?: <(\S+)>)?(?: +(.*))?")
PATH_VALUES = ("FILE", "LISTFILE", "DIR", "FOLDER")


@dataclass
class Option:
    names: list[str]
    value: str
    description: str

    @property
    def choices(self) -> list[str]:
        listed = re.search(r"One of: ([^.]+)\.", self.description)
        return re.findall(r"[^,\s]+", listed[1]) if listed else []

    @property
    def summary(self) -> str:
        return self.description.partition(". ")[0].removesuffix(".")

    @property
    def takes_path(self) -> bool:
        return self.value.endswith(PATH_VALUES)


@dataclass
class Command:
    """A program, or one of its commands."""

    name: str
    arguments: str
    summary: str
    options: list[Option]
    commands: list["Command"] = field(default_factory=list)


def help_lines(program: Path, *words: str) -> list[str]:
    """In English and without a display, whatever the builder's own settings."""
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"LC_ALL": "C.UTF-8", "LANGUAGE": "en", "QT_QPA_PLATFORM": "offscreen"}
        environment |= {"HOME": home, "XDG_CONFIG_HOME": home, "XDG_RUNTIME_DIR": home}
        return subprocess.check_output([program, *words, "--help"], env=environment, encoding="utf-8").splitlines()


def parse_options(lines: list[str]) -> list[Option]:
    options: list[Option] = []
    for line in lines[lines.index("Options:") + 1 :]:
        if not line:
            break
        if match := OPTION.fullmatch(line):
            options.append(Option(match[1].split(", "), match[2] or "", match[3] or ""))
        elif line.startswith("   "):
            options[-1].description += " " + line.strip()
        else:
            raise ValueError(f"this line of the help is not understood: {line}")
    return options


def read_command(program: Path, name: str) -> Command:
    lines = help_lines(program, name)
    arguments = lines[0].partition(f" {name} ")[2].removesuffix("[options]").strip()
    return Command(name, arguments, lines[1], parse_options(lines))


def read_window(program: Path) -> Command:
    lines = help_lines(program)
    return Command(program.name, lines[0].partition("[options] ")[2], lines[1], parse_options(lines))


def read_command_line(program: Path) -> Command:
    names = [match[1] for line in help_lines(program) if (match := re.match(r"  ([a-z][a-z-]*) ", line))]
    if not names:
        raise ValueError(f"the help of {program} lists no commands")
    options = [Option(["--help"], "", "List the commands."), Option(["--version"], "", "Show the version.")]
    return Command(program.name, "", "", options, [read_command(program, name) for name in names])
