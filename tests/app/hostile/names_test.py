#!/usr/bin/env python3
"""Whatever a name holds, each command prints it as text, and takes it back as the name that it is."""

import json
import os
import re
import unittest

import forge
from capped import CappedTest, Outcome
from forge import FORGES, Block

# Escapes of both widths, a bell, a carriage return, a delete, and a switch to right-to-left.
STEERING = "\x1b[2J\x9b31m\x07\r\x7f\u202e"
SHELL = "=-$(touch run)`touch run`&'%1%2%s"
NAME = f"evil{STEERING}{SHELL}"
STEERS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
TEXT = Block.of(f"needle {STEERING}\n".encode() + b"iron\n" * 100)
OTHER = Block.of(f"needle too {STEERING}\n".encode() + b"iron\n" * 100)


class Names(CappedTest):
    def assert_text(self, outcome: Outcome) -> None:
        printed = outcome.stdout + outcome.stderr
        self.assertIn("evil", printed)
        self.assertNotRegex(printed, STEERS)
        self.assertFalse((self.home / "run").exists())

    def check(self, *command: str, has_json: bool = True) -> None:
        with self.subTest(command=command):
            self.assert_text(self.cli(*command))
            if has_json:
                outcome = self.cli(*command, "--json")
                self.assertNotRegex(outcome.stdout + outcome.stderr, STEERS)
                if outcome.stdout or outcome.returncode == 0:
                    json.loads(outcome.stdout)

    def test_commands_that_read(self) -> None:
        for kind, make in FORGES.items():
            # A carriage return ends a name in an MPQ's list.
            entry = f"meshes/{NAME}.txt".replace("\r", "" if kind == "storm.mpq" else "\r")
            archive = self.write(NAME + kind, make([(entry.encode(), TEXT), (b"meshes/cut.txt", Block.of(b"a", 99))]))
            other = self.write(kind, make([(entry.encode(), OTHER)]))
            self.check("info", archive)
            self.check("list", archive)
            self.check("list", archive, "--long")
            self.check("verify", archive)
            self.check("search", "evil", archive)
            self.check("search", "needle", archive, "--content")
            self.check("diff", archive, other, "--content")
            self.check("extract", archive, "-o", f"{NAME}out{kind}")
            self.check("extract", archive, "-o", f"{NAME}out{kind}", "--skip-existing")
            self.check("zip", archive, "-o", f"{NAME}.zip", "--overwrite")
            self.check("convert", archive, f"{NAME}.new", "--game", "skyrim", "--overwrite")
            self.check("cat", archive, f"absent{NAME}", has_json=False)
            listed = json.loads(self.cli("list", other, "--json").stdout)
            self.assertIn(entry, [item["path"] for item in listed])

    def test_commands_that_write(self) -> None:
        self.write(f"{NAME}/meshes/{NAME}.nif", b"iron")
        self.write(f"plain/meshes/evil\u202e{SHELL}.nif", b"iron")
        archive = self.write(f"{NAME}.ba2", forge.ba2([(NAME.encode(), TEXT)]))
        for folder in NAME, "plain":
            self.check("create", f"{NAME}.bsa", folder, "--game", "morrowind", "--overwrite")
            self.check("create", f"{NAME}.mpq", folder, "--game", "wow", "--dry-run")
            self.check("add", archive, folder, has_json=False)
        self.check("rename", archive, NAME, f"new{NAME}", has_json=False)
        self.check("compact", archive, has_json=False)
        self.check("remove", archive, f"absent{NAME}", has_json=False)
        self.check("remove", archive, "evil*", has_json=False)

    def test_conflicts(self) -> None:
        for archive in "Morrowind.bsa", f"{NAME}.bsa":
            self.write(f"{NAME}/{archive}", forge.tes3([(f"meshes/{NAME}.nif".encode(), TEXT)]))
        self.write(f"{NAME}/meshes/{NAME}.nif", b"loose")
        self.write("Morrowind.ini", f"[Archives]\nArchive 0=evil\u202e{SHELL}.bsa\n".encode())
        for option in "--all", "--order":
            self.check("conflicts", NAME, "--game", "morrowind", "--ini", "Morrowind.ini", option)

    def test_wrong_usage(self) -> None:
        self.write("a.bsa", forge.tes3([(b"a", TEXT)]))
        for command in [NAME], ["list", "a.bsa", f"--{NAME}"], ["list", "a.bsa", "--codepage", NAME], ["list", NAME]:
            self.check(*command, has_json=False)

    def test_a_name_adds_no_line_to_an_ini_file(self) -> None:
        self.write("mod/meshes/a.nif", b"iron")
        outcome = self.cli("create", "a\nArchive 9=evil.bsa", "mod", "--game", "morrowind", "--json")
        self.assertIn(r"Archive 2=a\\x0AArchive 9=evil.bsa", self.assert_done(outcome))

    def test_names_like_options_and_shell_words_go_out_and_come_back(self) -> None:
        names = ["--overwrite", "-o", "=sum(a1)", "@a", "$(touch run)", "a&b `c` %1", "~"]
        for game in "morrowind", "oblivion", "fallout4", "wow":
            with self.subTest(game):
                for name in names:
                    self.write(f"-mod/{name}", name.encode())
                self.assert_done(self.cli("create", "--game", game, "--all", "--overwrite", "--", "-a", "-mod"))
                for name in names:
                    self.assertEqual(self.assert_done(self.cli("cat", "--", "-a", name)), name)
                self.assert_done(self.cli("remove", "--", "-a", "-o"))
                self.assert_done(self.cli("extract", "-o", game, "--", "-a"))
                extracted = set(os.listdir(self.home / game)) - {"(listfile)", "(attributes)"}
                self.assertEqual(extracted, set(names) - {"-o"})
                self.assertFalse((self.home / "run").exists())


if __name__ == "__main__":
    unittest.main(verbosity=2)
