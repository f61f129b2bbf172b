"""Installs from a tarball and from a clone, and uses the result."""

import os
import re
import shutil
import sys
import unittest

from support import ROOT, Case

PROOF = """From mathcomp Require Import ssreflect ssrbool ssrnat.
From Residua Require Import Residues.
From Residua Require Main.
Lemma four_is_a_residue : is_qr 21 4.
Proof. by []. Qed.
"""


class Install(Case):
    def make(self, folder, *words):
        # This is a fresh make, not a part of the one that runs the tests.
        fresh = {name: value for name, value in os.environ.items()
                 if not name.startswith(("MAKE", "MFLAGS"))}
        self.command("make", "-C", folder, *words, env=fresh, timeout=3000)

    def install(self, source, *settings):
        # dune checks digests, so a copy of its cache only saves time.
        if (ROOT / "_build").is_dir():
            shutil.copytree(ROOT / "_build", source / "_build", symlinks=True)
        self.make(source, "install", *settings)
        return source.rename(self.folder / "moved")

    def use(self, prefix):
        examples = prefix / "share/residua/examples"
        env = {**os.environ, "LD_LIBRARY_PATH": str(prefix / "lib"),
               "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
               "COQPATH": str(prefix / "share/coq"),
               "PATH": f"{prefix}/bin:{os.environ['PATH']}"}

        def shell(line):
            done = self.command("bash", "-ec", line, prefix, examples, env=env)
            self.assertNotIn("warning: macro", done.stderr)
            return done.stdout

        self.assertIn("13/25", shell('residua check "$1/switching.game"'))
        for linking in ("", "-static"):
            self.assertEqual(shell(
                f'eval cc {linking} \'"$1/check.c"\' -o check "$(pkg-config '
                f'{linking and "--static"} --cflags --libs residua)"; ./check'),
                "holds at distance 3/1280\n")
            self.assertEqual("[libresidua.so.0]" in shell("readelf -d check"),
                             not linking)
        self.assertEqual(
            shell(f'"{sys.executable}" "$1/check.py" "$1/switching.game"'),
            "13/25\n")
        self.write("Mine.v", PROOF)
        shell("coqc Mine.v")

        manual = shell('groff -man -Tascii -ww -P-cbou '
                       '"$0/share/man/man1/residua.1"')
        for part in ("EXIT STATUS", "residua eval FILE GAME", "--max-steps"):
            self.assertIn(part, manual)
        for words, completed in {"ch": "check", "eval --att": "--attacker"
                                 }.items():
            self.assertEqual(shell(
                '. "$0/share/bash-completion/completions/residua"; set +e; '
                f"COMP_WORDS=(residua {words}); "
                f"COMP_CWORD={len(words.split())}; "
                '_residua; echo "${COMPREPLY[@]}"'), completed + "\n")

    def nothing_is_left(self, folder):
        self.assertEqual([path for path in folder.rglob("*")
                          if not path.is_dir()], [])

    def test_from_a_tarball_through_a_staging_folder(self):
        self.make(ROOT, "dist")
        version = self.residua("--version").stdout.split()[1]
        self.command("tar", "-xf", ROOT / f"build/residua-{version}.tar.gz")
        stage, prefix = self.folder / "stage", self.folder / "my prefix"
        settings = [f"DESTDIR={stage}", f"PREFIX={prefix}"]
        source = self.install(self.folder / f"residua-{version}", *settings)
        self.assertFalse(prefix.exists())
        shutil.copytree(stage / prefix.relative_to("/"), prefix, symlinks=True)
        self.use(prefix)
        self.make(source, "uninstall", *settings)
        self.nothing_is_left(stage)
        self.assertEqual(re.findall(r'^version: "(.*)"', (
            source / "coq-residua.opam").read_text(), re.MULTILINE), [version])

    @unittest.skipUnless((ROOT / ".git").exists(), "this is no git checkout")
    def test_from_a_clone(self):
        self.command("git", "clone", "--quiet", ROOT, "clone")
        prefix = self.folder / "prefix"
        source = self.install(self.folder / "clone", f"PREFIX={prefix}")
        self.use(prefix)
        self.make(source, "uninstall", f"PREFIX={prefix}")
        self.nothing_is_left(prefix)
