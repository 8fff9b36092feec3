#!/usr/bin/env python3
"""scripts/translations --check passes a complete catalogue, and names each kind of fault."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOOL = Path(__file__).resolve().parents[3] / "scripts/translations"
SOURCE = """
QString open(QString name) { return QCoreApplication::translate("Coffer", "&Open %1").arg(name); }
QString count(int n) { return QCoreApplication::translate("Coffer", "%n file(s)", nullptr, n); }
"""
CATALOGUE = """<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="de"><context><name>Coffer</name>
<message><source>&amp;Open %1</source><translation>%1 &amp;laden</translation></message>
<message numerus="yes"><source>%n file(s)</source>
<translation><numerusform>%n Datei</numerusform><numerusform>%n Dateien</numerusform></translation></message>
</context></TS>
"""
NEW_STRING = 'auto text = QCoreApplication::translate("Coffer", "New");\n'


class Checker(unittest.TestCase):
    def prepare(self, source: str = SOURCE, catalogue: str = CATALOGUE) -> Path:
        project = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in {"core/words.cpp": source, "translations/coffer_de.ts": catalogue}.items():
            (project / name).parent.mkdir()
            (project / name).write_text(text, encoding="utf-8")
        return project

    def run_tool(self, *arguments: str | Path) -> tuple[int, str]:
        result = subprocess.run([sys.executable, TOOL, *arguments], check=False, capture_output=True, text=True)
        return result.returncode, result.stdout + result.stderr

    def assert_fault(self, project: Path, fault: str) -> None:
        status, output = self.run_tool("--check", project)
        self.assertEqual(status, 1, output)
        self.assertIn(fault, output)

    def test_complete_catalogue_passes(self) -> None:
        self.assertEqual(self.run_tool("--check", self.prepare()), (0, ""))

    def test_new_string_fails_before_and_after_an_update(self) -> None:
        project = self.prepare(SOURCE + NEW_STRING)
        self.assert_fault(project, "'New' is missing")
        self.assertEqual(self.run_tool(project), (0, ""))
        self.assert_fault(project, "'New' is untranslated")

    def test_faulty_translations(self) -> None:
        for old, new, fault in [
            ("%1 &amp;laden", "", "is untranslated"),
            ("<translation>%1", '<translation type="unfinished">%1', "is untranslated"),
            ("%1 &amp;laden", "%2 &amp;laden", "other placeholders"),
            ("%n Dateien", "Dateien", "other placeholders"),
            ("&amp;laden", "laden", "loses its &"),
            ("<numerusform>%n Dateien</numerusform>", "", "needs 2 plural forms"),
            ("&amp;Open", "&amp;Load", "is no longer in the source"),
        ]:
            with self.subTest(old=old, new=new):
                self.assert_fault(self.prepare(catalogue=CATALOGUE.replace(old, new)), fault)

    def test_foreign_context(self) -> None:
        self.assert_fault(self.prepare(SOURCE + NEW_STRING.replace("Coffer", "Tr")), "has a foreign context")


if __name__ == "__main__":
    unittest.main()
