"""Runs $COFFER_CLI in a folder of its own, and lets the system end it if it takes too much."""

import os
import resource
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

KIB, MIB, GIB = 1 << 10, 1 << 20, 1 << 30
# AddressSanitizer reserves terabytes of addresses, and is several times slower.
SANITIZED = os.environ.get("COFFER_SANITIZED") == "1"

Outcome = subprocess.CompletedProcess[str]


class CappedTest(unittest.TestCase):
    def setUp(self) -> None:
        self.home = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.home)

    def write(self, name: str, content: bytes, size: int = 0) -> str:
        """A larger `size` adds a hole, which takes no room on the disk."""
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        os.truncate(path, max(size, len(content)))
        return name

    def cli(self, command: str, *arguments: str, memory: int = 256 * MIB, seconds: int = 5) -> Outcome:
        """The caps are on processor time, which a busy machine does not stretch, and hold for the helper too."""

        def cap() -> None:
            if not SANITIZED:
                resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
            resource.setrlimit(resource.RLIMIT_CPU, (seconds * (5 if SANITIZED else 1),) * 2)
            resource.setrlimit(resource.RLIMIT_FSIZE, (64 * MIB, 64 * MIB))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            # Each thread's stack counts as memory, and there is a thread for each core.
            if hasattr(os, "sched_setaffinity"):
                os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])

        environment = {"HOME": str(self.home), "XDG_CACHE_HOME": str(self.home / "cache"), "LC_ALL": "C.UTF-8"}
        raw = subprocess.run(
            [os.environ["COFFER_CLI"], command, *arguments],
            cwd=self.home,
            env=environment,
            preexec_fn=cap,
            capture_output=True,
            check=False,
            timeout=200,
        )
        # Not as text, which would turn a stray carriage return into a line end.
        outcome = Outcome(raw.args, raw.returncode, raw.stdout.decode(errors="replace"), raw.stderr.decode(errors="replace"))
        self.assertIn(outcome.returncode, (0, 1, 2), f"{outcome.args[1:]} was killed\n{outcome.stderr[:1000]}")
        return outcome

    def assert_done(self, outcome: Outcome) -> str:
        self.assertEqual(outcome.returncode, 0, outcome.stderr[:1000])
        return outcome.stdout

    def assert_refused(self, outcome: Outcome, file: str, cause: str) -> None:
        """One line names both the file and the cause, which is a regular expression."""
        self.assertEqual(outcome.returncode, 1, outcome.stderr[:1000])
        self.assertRegex("\n".join(line for line in outcome.stderr.splitlines() if file in line), cause, outcome.stderr[:1000])
