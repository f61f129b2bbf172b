"""Plants each kind of fault in a scratch copy, and sees the audit fail.

That the audit passes on the real tree is shown by `make audit`.
"""

import shutil
import subprocess
import sys
import unittest

from support import ROOT, Case

# Each name must come up in the audit's findings.
HOLES = """
From Coq Require Import FunctionalExtensionality.
Lemma unfinished : False. Admitted.
Local Axiom hidden_axiom : False.
Module Inner. Parameter nested_parameter : False. End Inner.
Definition borrowed := @functional_extensionality_dep.
Unset Guard Checking.
Fixpoint unguarded (n : nat) : False := unguarded n.
Unset Positivity Checking.
Inductive negative := Negative (f : negative -> False).
Definition uses_negative := Negative.
Unset Universe Checking.
Definition universe := let T := Type in (T : T).
"""

# The two numbers stand in the compiled file as 11111111 and 22222222.
FORGEABLE = """From Coq Require Import PrimInt63.
Lemma differ : eqb 0x3131313131313131 0x3232323232323232 = false.
Proof. exact (eq_refl false). Qed.
"""

REFERENCE_COQ = subprocess.check_output(
    ["coqc", "-print-version"]).startswith(b"8.16.")
compares_text = unittest.skipUnless(REFERENCE_COQ, "needs Coq 8.16")


class Faults(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT, self.folder, dirs_exist_ok=True, symlinks=True,
                        ignore=shutil.ignore_patterns(".git", "build"))

    def edit(self, name, old, new):
        text = (self.folder / name).read_text()
        self.assertIn(old, text)
        self.write(name, text.replace(old, new, 1))

    def audit(self, check, status):
        return self.command(sys.executable, "-B", "scripts/audit/audit.py",
                            "--only", check, status=status, timeout=3000)

    def fails(self, check, *findings):
        done = self.audit(check, 1)
        for finding in (f"FAIL  {check}", *findings):
            self.assertIn(finding, done.stdout, done.stderr)

    def test_holes_in_a_file_that_nothing_imports(self):
        self.write("coq/Games/Planted.v", HOLES)
        self.command("scripts/build-theory.sh", timeout=3000)
        self.fails("assumptions", "unfinished", "hidden_axiom",
                   "nested_parameter", "functional_extensionality_dep",
                   "unguarded is assumed to be guarded",
                   "negative is assumed to be positive",
                   "universe relies on an unsafe hierarchy")

    def test_a_hole_in_a_functor_that_is_never_applied(self):
        self.write("coq/Games/Planted.v",
                   "(* Admitted. *) Module Type T. End T. Module F (M : T).\n"
                   "Lemma unfinished : False. Admitted. End F.\n")
        self.fails("sources", "coq/Games/Planted.v:2: Admitted")

    def test_a_module_that_coqchk_rejects(self):
        shutil.rmtree(self.folder / "coq")
        (self.folder / "coq").mkdir()
        shutil.copy(ROOT / "coq/dune", self.folder / "coq")
        self.write("coq/Planted.v", FORGEABLE)
        self.command("scripts/build-theory.sh")
        self.audit("coqchk", 0)
        # Unlinked first, in case dune shares the file with its cache.
        path = self.folder / "_build/default/coq/Planted.vo"
        forged = path.read_bytes().replace(b"22222222", b"11111111")
        path.unlink()
        path.write_bytes(forged)
        self.fails("coqchk", "Type error")

    @compares_text
    def test_extracted_code_edited_by_hand(self):
        self.edit("extracted/kernel/Checker.ml", "let ", "let  ")
        self.write("extracted/kernel/Extra.ml", "")
        self.fails("extraction", "Checker.ml is stale", "Extra.ml is stale")

    @compares_text
    def test_a_kernel_changed_but_not_extracted_again(self):
        self.edit("coq/Kernel/Checker/Replay.v", "=> Lt", "=> Gt")
        self.fails("extraction", "Replay.ml is stale")

    @compares_text
    def test_dead_library_code(self):
        self.edit("extracted/Extract.v", "\nSeparate Extraction",
                  "\nSeparate Extraction List.list_prod")
        self.command("scripts/extract.sh", "extracted/kernel")
        self.fails("extraction", "List0.ml", "unused value list_prod")

    @unittest.skipIf(REFERENCE_COQ, "Coq 8.16 compares the text instead")
    def test_a_fresh_extraction_that_computes_wrongly(self):
        self.edit("extracted/Extract.v", '"Integer.logxor"', '"Integer.logor"')
        self.fails("extraction", "FAILED (failures=", "test-cli")

    def test_an_export_without_a_theorem(self):
        self.edit("extracted/Extract.v", "\nSeparate Extraction",
                  "\nSeparate Extraction Checker.same_use")
        self.fails("exports", "speaks of Checker.same_use")

    def test_a_directive_without_a_test(self):
        self.edit("extracted/Extract.v", "\nSeparate Extraction",
                  '\nExtract Constant Z.sgn => "Z.succ".\nSeparate Extraction')
        self.fails("directives", "no test of Z.sgn")

    def test_a_library_of_directives_without_tests(self):
        self.edit("extracted/Extract.v", "\nSeparate Extraction",
                  "\nRequire ExtrOcamlNatInt.\nSeparate Extraction")
        self.fails("directives", "no test of", "nat")

    def test_a_wrong_primitive(self):
        self.edit("extracted/Extract.v", '"Integer.div"', '"Integer.quot"')
        self.fails("directives", "test_Z_div, case")

    @compares_text
    def test_a_statement_edited_by_hand(self):
        self.edit("extracted/theorems.inc", "<=", "<")
        self.fails("statements", "differs from Coq's statements")

    def test_a_theorem_under_another_name(self):
        self.edit("extracted/theorems.inc", '{"prove_sound"', '{"prove_all"')
        self.fails("statements", "theorems.inc differs")

    def test_calls_that_cite_nothing_or_wrongly(self):
        self.edit("include/residua.h", "Tested only. */\nconst char *", "*/\n"
                  "const char *")
        self.edit("include/residua.h", "Proved: eval_correct",
                  "Proved: no_such")
        self.fails("header", "residua_version says neither", "cites no_such")
