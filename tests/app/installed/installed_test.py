#!/usr/bin/env python3
"""Installs the build in $COFFER_BUILD, moves the installation, and uses it as a user and a desktop would."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
import unittest
import zipfile
from collections.abc import Callable
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CONTENT = b"iron" * 100


def needs(*programs: str) -> None:
    if missing := [program for program in programs if not shutil.which(program)]:
        raise unittest.SkipTest(f"not installed: {' '.join(missing)}")


class Installation(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.home)
        self.prefix = self.home / "any prefix"
        self.share = self.prefix / "share"
        self.environment = {name: os.environ[name] for name in ("CXX", "CXXFLAGS") if name in os.environ}
        self.environment |= {"HOME": str(self.home), "XDG_RUNTIME_DIR": str(self.home), "LANG": "C.UTF-8"}
        self.environment |= {"LC_ALL": "C.UTF-8", "LANGUAGE": "en"}
        self.environment |= {"PATH": f"{self.prefix}/bin:{os.environ['PATH']}", "XDG_DATA_DIRS": f"{self.share}:/usr/share"}
        self.output("cmake", "--install", os.environ["COFFER_BUILD"], "--prefix", self.home / "first")
        (self.home / "first").rename(self.prefix)
        (self.home / "source/meshes").mkdir(parents=True)
        (self.home / "source/meshes/iron.nif").write_bytes(CONTENT)

    def attempt(self, *command: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run(command, cwd=self.home, env=self.environment, capture_output=True, text=True, check=False, timeout=200)

    def output(self, *command: str | Path) -> str:
        result = self.attempt(*command)
        self.assertEqual(result.returncode, 0, f"{command}\n{result.stdout}{result.stderr}")
        return result.stdout

    def pack(self, name: str, game: str = "oblivion") -> Path:
        self.output("coffer-cli", "create", name, "source", "--game", game, "--all")
        return self.home / name

    def start(self, *command: str | Path) -> subprocess.Popen[bytes]:
        process = subprocess.Popen(command, cwd=self.home, env=self.environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.addCleanup(process.communicate)
        self.addCleanup(process.terminate)
        return process

    def start_display(self) -> None:
        needs("Xvfb", "xdotool")
        server = self.start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset")
        assert server.stdout
        self.environment["DISPLAY"] = ":" + server.stdout.readline().decode().strip()

    def wait_until(self, condition: Callable[[], bool], what: str) -> None:
        deadline = time.monotonic() + 90
        while not condition():
            self.assertLess(time.monotonic(), deadline, f"waited in vain for {what}")
            time.sleep(0.2)

    def wait_for_window(self, title: str) -> None:
        self.wait_until(lambda: self.attempt("xdotool", "search", "--onlyvisible", "--name", title).returncode == 0, title)


class Programs(Installation):
    def test_build_and_extract(self) -> None:
        self.output("coffer-cli", "extract", self.pack("mod.bsa"), "-o", "out")
        self.assertEqual((self.home / "out/meshes/iron.nif").read_bytes(), CONTENT)

    def test_the_installed_helper_is_used(self) -> None:
        with zipfile.ZipFile(self.home / "mod.zip", "w") as package:
            package.writestr("readme.txt", "hello")
        self.assertEqual(self.output("coffer-cli", "cat", "mod.zip", "readme.txt"), "hello")
        (self.prefix / "libexec/coffer-package-helper").unlink()
        self.assertIn("helper", self.attempt("coffer-cli", "list", "mod.zip").stderr)


class Desktop(Installation):
    def test_entries_are_valid(self) -> None:
        needs("desktop-file-validate", "appstreamcli")
        self.output("desktop-file-validate", self.share / "applications/org.example.coffer.desktop")
        self.output("appstreamcli", "validate", "--no-net", self.share / "metainfo/org.example.coffer.metainfo.xml")

    def test_types_by_magic_and_by_extension(self) -> None:
        needs("update-mime-database", "update-desktop-database", "gio")
        self.output("update-mime-database", self.share / "mime")
        self.output("update-desktop-database", self.share / "applications")

        def type_of(path: Path) -> str:
            return self.output("gio", "info", "--attributes=standard::content-type", path).split()[-1]

        for game, name, expected in [
            ("oblivion", "a.bsa", "application/x-bethesda-bsa"),
            ("fallout4", "b - Main.ba2", "application/x-bethesda-ba2"),
            ("starcraft", "c.scm", "application/x-blizzard-mpq"),
        ]:
            archive = self.pack(name, game)
            self.assertEqual(type_of(archive), expected)
            self.assertEqual(type_of(archive.rename(self.home / game)), expected)
            self.assertIn("org.example.coffer.desktop", self.output("gio", "mime", expected))
        self.assertEqual(type_of(self.pack("OLD.BSA", "morrowind")), "application/x-bethesda-bsa")
        for name, expected in ("program.scm", "text/x-scheme"), ("chip.sv", "text/x-svsrc"):
            (self.home / name).write_text("(display 1)\n")
            self.assertEqual(type_of(self.home / name), expected)


class Reference(Installation):
    def test_manual_has_every_command_and_option(self) -> None:
        needs("man")
        self.environment |= {"MANWIDTH": "400", "QT_QPA_PLATFORM": "offscreen"}
        commands = re.findall(r"^  (\w+) ", self.output("coffer-cli", "--help"), re.MULTILINE)
        self.assertIn("extract", commands)
        for program, helps in ("coffer", [[]]), ("coffer-cli", [[command] for command in commands]):
            page = self.attempt("man", "--warnings", "-l", self.share / f"man/man1/{program}.1")
            self.assertEqual(page.stderr, "")
            for words in helps:
                for word in words + re.findall(r"--[\w-]+", self.output(program, *words, "--help")):
                    self.assertIn(word, page.stdout)

    def check_completion(self, complete: Callable[[str], list[str]]) -> None:
        self.assertEqual(complete("coffer-cli ext"), ["extract"])
        self.assertEqual(complete("coffer-cli extract a.bsa --sk"), ["--skip-existing"])
        self.assertEqual(complete("coffer-cli create --game morr"), ["morrowind"])
        self.assertEqual(complete("coffer --ext"), ["--extract-here"])

    def test_bash(self) -> None:
        script = """source "$0/$1"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            "_${1//-/_}" "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}" """
        folder = self.share / "bash-completion/completions"
        self.check_completion(lambda line: self.output("bash", "-c", script, folder, *line.split()).split())

    def test_fish(self) -> None:
        needs("fish")
        # Without this folder, fish starts to index the system's manual pages.
        (self.home / ".local/share/fish/generated_completions").mkdir(parents=True)
        self.check_completion(lambda line: re.findall(r"(?m)^\S+", self.output("fish", "-c", f"complete -C '{line}'")))

    def test_zsh(self) -> None:
        needs("zsh")
        # It completes only at a terminal: type the line and a tab, then have the line printed.
        (self.home / ".zshrc").write_text(
            f"fpath+=({shlex.quote(str(self.share / 'zsh/site-functions'))}); autoload compinit; compinit -u\n"
            "tell() { print -r -- $BUFFER >line; exit }; zle -N tell; bindkey '^X' tell; PS1=ready\n"
        )
        script = """zmodload zsh/zpty; zpty shell 'TERM=xterm zsh -di'; zpty -r shell seen '*ready*'
            zpty -wn shell "$0"$'\\t\\x18'; zpty -r shell >/dev/null; cat line"""
        self.check_completion(lambda line: self.output("zsh", "-fc", script, line).split()[-1:])


class Library(Installation):
    def test_example_builds_and_shows_an_archive(self) -> None:
        shutil.copytree(ROOT / "library/example", self.home / "example")
        self.output("cmake", "-S", "example", "-B", "built", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.output("cmake", "--build", "built")
        self.start_display()
        self.assertIn("absent.bsa", self.attempt("built/archive-viewer", "absent.bsa").stderr)
        self.start("built/archive-viewer", self.pack("mod.bsa"))
        self.wait_for_window("^Oblivion BSA$")

    def test_manual_shows_the_example(self) -> None:
        self.assertIn((ROOT / "library/example/main.cpp").read_text(), (self.share / "doc/coffer/docs/library.md").read_text())


class Window(Installation):
    def action(self, name: str, path: Path) -> list[str]:
        entry = ConfigParser(interpolation=None)
        entry.read(self.share / "applications/org.example.coffer.desktop", encoding="utf-8")
        return [str(path) if word == "%F" else word for word in entry[f"Desktop Action {name}"]["Exec"].split()]

    def test_later_files_and_actions_use_the_running_window(self) -> None:
        self.start_display()
        self.start("coffer", self.pack("first.bsa"))
        self.wait_for_window("^first.bsa")
        self.output("coffer", self.pack("second.bsa").name)
        self.wait_for_window("^second.bsa")
        self.output(*self.action("extract-here", self.pack("my $mod.bsa")))
        extracted = self.home / "my $mod/meshes/iron.nif"
        self.wait_until(lambda: extracted.exists() and extracted.read_bytes() == CONTENT, "the extraction")
        self.output(*self.action("build", self.home / "source"))
        self.wait_for_window("^New Archive")

    def test_another_display_has_its_own_window(self) -> None:
        for name in "first.bsa", "second.bsa":
            self.start_display()
            self.start("coffer", self.pack(name))
            self.wait_for_window(f"^{name}")

    def test_a_crash_leaves_nothing_in_the_way(self) -> None:
        self.start_display()
        first = self.start("coffer", self.pack("first.bsa"))
        self.wait_for_window("^first.bsa")
        first.kill()
        first.wait()
        self.start("coffer", self.pack("second.bsa"))
        self.wait_for_window("^second.bsa")
        self.output("coffer", "first.bsa")
        self.wait_for_window("^first.bsa")


if __name__ == "__main__":
    outcome = unittest.main(exit=False, verbosity=2).result
    sys.exit(1 if not outcome.wasSuccessful() else 77 if outcome.skipped else 0)
