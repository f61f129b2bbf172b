"""A tool that is missing or unsupported is refused before any compiling."""

import os
import shutil

from support import ROOT, Case


class Tools(Case):
    def pretend(self, tool, script):
        self.write(tool, f"#!/bin/sh\n{script}\n").chmod(0o755)

    def pretend_ocaml(self, version):
        self.pretend("ocamlfind", f'[ "$2" = -version ] && exec echo {version}'
                                  f'\nexec {shutil.which("ocamlfind")} "$@"')

    def make(self, *words, status):
        fresh = {name: value for name, value in os.environ.items()
                 if not name.startswith(("MAKE", "MFLAGS"))}
        fresh["PATH"] = f"{self.folder}:{fresh['PATH']}"
        return self.command("make", "-C", ROOT, f"BUILD={self.folder}/build",
                            *words, env=fresh, status=status)

    def refused(self, reason, *words):
        done = self.make(*words, status=2)
        lines = [line for line in (done.stdout + done.stderr).splitlines()
                 if not line.startswith("make: ")]
        self.assertEqual(len(lines), 1, lines)
        self.assertIn(reason, lines[0])
        self.assertFalse((self.folder / "build").exists())

    def test_an_ocaml_outside_the_range(self):
        for version in ("4.12.1", "5.0.0", "5.2.1", "5.30.0", "6.0.0"):
            self.pretend_ocaml(version)
            self.refused(f"OCaml {version} is not supported")

    def test_an_ocaml_within_the_range(self):
        for version in ("4.13.1", "4.14.2", "5.3.0"):
            self.pretend_ocaml(version)
            self.make(self.folder / "build/obj/tools-checked", status=0)
            shutil.rmtree(self.folder / "build")

    def test_an_old_gmp(self):
        self.write("gmp.h", "#define __GNU_MP_VERSION 6\n"
                            "#define __GNU_MP_VERSION_MINOR 1\n")
        self.refused("GMP 6.1 is not supported", f"CPPFLAGS=-I{self.folder}")

    def test_all_that_is_missing_is_named(self):
        self.pretend("ocamlfind", "exit 127")
        self.write("gmp.h", "#error absent\n")
        self.refused("cannot find OCaml with ocamlfind, Zarith, GMP;",
                     f"CPPFLAGS=-I{self.folder}")

    def pretend_mathcomp(self, coq, mathcomp, lacking=None):
        """Coq finds the modules in a folder whose sources have that age."""
        modules = {"seq", "ssralg", "cyclic", "zify", "ring"} - {lacking}
        self.pretend("coqc", f"echo {coq} 5.3.0")
        self.pretend("coqtop", "".join(
            f"echo '{self.folder}/{module}.vo'\n" for module in modules))
        self.write("seq.v", "".join(
            f'#[deprecated(since="mathcomp {version}.0")]\n'
            for version in (mathcomp, "1.9")))

    def test_another_coq_or_none(self):
        for version in ("8.15.2", "8.18.0", "9.1.1", "9.20"):
            self.pretend("coqc", f"echo {version} 5.3.0")
            self.refused(f"Rocq 9.2 with 2.6; found Coq {version} ", "proofs")
        self.pretend("coqc", "exit 127")
        self.refused("found no Coq", "proofs")

    def test_another_mathcomp_or_a_part_of_one(self):
        for coq, mathcomp in (("8.16.1", "1.14"), ("8.16.1", "2.3"),
                              ("8.20.1", "1.15"), ("8.20.1", "2.4"),
                              ("9.2", "2.5"), ("9.2.1", "2.7")):
            self.pretend_mathcomp(coq, mathcomp)
            self.refused(f"Coq {coq} with MathComp {mathcomp} ", "proofs")
        self.pretend_mathcomp("8.20.1", "2.3", lacking="zify")
        self.refused("cannot find mathcomp.zify", "proofs")

    def test_algebra_tactics_beside_the_mathcomp_that_replaces_it(self):
        self.pretend_mathcomp("9.2", "2.6")
        with open(self.folder / "coqtop", "a") as coqtop:
            coqtop.write("echo /mathcomp/algebra_tactics/ring.vo\n")
        self.refused("remove algebra-tactics", "proofs")
