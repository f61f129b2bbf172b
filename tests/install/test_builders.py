"""dune and coq_makefile, each on a theory of two files."""

import os
import shutil

from support import ROOT, Case

DEPRECATED = """#[deprecated(since="1", note="gone")] Notation old := 0.
Definition two := old.
"""


class Builders:
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        (self.folder / "coq/Low").mkdir(parents=True)
        for name in ("dune", "dune-project", "coq/dune"):
            shutil.copy(ROOT / name, self.folder / name)
        self.write("coq/Low/Two.v", "Definition two := 2.\n")
        self.write("coq/Main.v", "From Residua Require Import Two.\n"
                                 "Example four : two + two = 4 := eq_refl.\n")
        self.built = self.folder / "_build/default/coq"

    def build(self, *targets, status=0):
        path = f"{self.folder}/tools:{os.environ['PATH']}"
        done = self.command("scripts/build-theory.sh", *targets, status=status,
                            env={**os.environ, "PATH": path})
        return done.stdout + done.stderr

    def test_one_file_and_then_all(self):
        self.build("coq/Low/Two.vo")
        self.assertFalse((self.built / "Main.vo").exists())
        self.build()
        for name in ("Main.v", "Main.vo", "Main.glob", "Low/Two.vo"):
            self.assertTrue((self.built / name).exists(), name)

    def test_a_change_or_a_removal_is_noticed(self):
        self.build()
        self.write("coq/Low/Two.v", "Definition two := 3.\n")
        self.assertIn("Main.v", self.build(status=self.FAILURE))
        (self.folder / "coq/Main.v").unlink()
        (self.folder / "coq/Low/Two.v").rename(self.folder / "coq/Low/Three.v")
        self.build()
        self.assertEqual([path.name for path in self.built.rglob("*.vo")],
                         ["Three.vo"])

    def test_a_warning_is_an_error_under_the_oldest_coq_alone(self):
        self.write("coq/Low/Old.v", DEPRECATED)
        oldest = self.command("coqc", "-print-version").stdout[:5] == "8.16."
        self.assertIn("deprecated", self.build(status=None))
        self.assertEqual((self.built / "Low/Old.vo").exists(), not oldest)
        self.build(status=self.FAILURE if oldest else 0)


class Dune(Builders, Case):
    FAILURE = 1


class CoqMakefile(Builders, Case):
    FAILURE = 2

    def setUp(self):
        super().setUp()
        (self.folder / "tools").mkdir()
        self.write("tools/dune", "#!/bin/sh\n[ $1 = --version ] && echo 3.24.1"
                   ).chmod(0o755)
