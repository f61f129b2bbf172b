"""What the tests of the command line share."""

import json
import os
import re
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = str(ROOT / os.environ.get("RESIDUA", "build/bin/residua"))
EXAMPLES = ROOT / "examples"
SAMPLES = ROOT / "tests/samples"
SANITIZED = "sanitize" in Path(CLI).parts

# In a background job Ctrl-C is ignored, and the commands would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)


class Case(unittest.TestCase):
    """Each test has a scratch folder, self.folder, in which commands run."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, contents):
        path = self.folder / name
        path.write_bytes(contents.encode() if isinstance(contents, str)
                         else contents)
        return path

    def command(self, *words, status=0, **options):
        """Runs any program, and checks its status unless that is None."""
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                   "encoding": "utf-8", "cwd": self.folder, "timeout": 600,
                   **options}
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        done = subprocess.run([str(word) for word in words], **options)
        if SANITIZED and isinstance(done.stderr, str):
            # ASan says this whatever we do; fiber.c tells it of each switch.
            done.stderr = re.sub(r"==\d+==WARNING: .*/swapcontext.*\n", "",
                                 done.stderr)
        if status is not None:
            self.assertEqual(done.returncode, status,
                             f"{words}\n{done.stdout}\n{done.stderr}"[-4000:])
        return done

    def residua(self, *words, **options):
        return self.command(CLI, *words, **options)

    def records(self, *words, **options):
        """The objects that --json prints."""
        done = self.residua(*words, "--json", **options)
        return [json.loads(line) for line in done.stdout.splitlines()]

    def verdicts(self, *words, **options):
        """The claims of `check`, without assumed hops and theorems."""
        return [record for record in self.records("check", *words, **options)
                if "claim" in record]

    def refused(self, words, *parts, status=2, **options):
        """Expects no result, and a message that holds each of the parts."""
        done = self.residua(*words, status=status, **options)
        self.assertEqual(done.stdout, "")
        for part in parts:
            self.assertIn(part, done.stderr)
        return done
