"""Coq's own opinion of what `residua export` writes."""

import re
from concurrent.futures import ThreadPoolExecutor

from random_games import Generator, program_text
from random_libraries import Libraries
from support import EXAMPLES, ROOT, SAMPLES, Case

THEORY = ["-R", ROOT / "_build/default/coq", "Residua"]

# Coq computes slowly.
SMALLER = {"feistel.game": "--set n=1", "ocb2.game": "--set n=2",
           "shamir.game": "--set p=3", "encrypt_then_mac.game": "--set t=1"}

# Names that mean something to Coq, and corners of the notation.
AWKWARD = """param Type = [-1, [2]];
const declared = [Type[1][0], -(-2) ^ 2, (-2) ^ 2 ^ 1, 2 ^ -(-1), 1 - (2 - 3)];
attacker fun -> [0, 1];
proc Qed(_, forall) { [] := []; [[_], match] := [[1], forall]; return match; }
game claim_1 {
  _ <- fun(); end <- Qed(0, if 0 then 3[0] else (1 < 2) == (not 0));
  if end { } else if 1 not in declared { return 0; }
  return end and (0 or 1);
}
game Syntax { return 1; }
claim claim_1 ~ Syntax within if 1 then -(1 / 2) ^ 2 * (1 - 3 / 1) + 1 else 0;
"""


class Export(Case):
    def export(self, *words):
        return self.residua("export", *words).stdout

    def coqc(self, text, name="Exported", status=0):
        self.write(f"{name}.v", text)
        return self.command("coqc", "-q", "-noglob", "-w",
                            "-notation-overridden,-ambiguous-paths", *THEORY,
                            f"{name}.v", status=status)

    def test_every_example(self):
        def confirm(game):
            words = [game, *SMALLER.get(game.name, "").split()]
            verdicts = self.verdicts(*words, status=None)
            names = [f"claim_{v['claim']}_{'holds' if v['holds'] else 'fails'}"
                     for v in verdicts]
            text = self.export(*words, "--tree")
            self.assertEqual(re.findall(r"^Theorem (claim\w+)", text,
                                        re.MULTILINE), names)
            done = self.coqc(text, re.sub(r"\W", "_", game.parent.name
                                          + game.stem))
            self.assertEqual(done.stdout + done.stderr, "")

        with ThreadPoolExecutor(2) as pool:
            list(pool.map(confirm, EXAMPLES.rglob("*.game")))

    def test_a_verdict_rests_on_no_axiom(self):
        text = self.export(SAMPLES / "gm-1.game", "--set", "y=2")
        done = self.coqc(text + "Print Assumptions claim_2_fails.")
        self.assertEqual(done.stdout, "Closed under the global context\n")

    def test_tampering_is_rejected(self):
        for game, old, new in [
            ("switching", '<{ 2 * $"size" }>', '<{ 3 * $"size" }>'),
            ("broken", "<{ 128 }>", "<{ 100 }>"),
            ("broken", ": claim_fails", ": claim_holds"),
        ]:
            text = " ".join(self.export(EXAMPLES / f"{game}.game").split())
            self.assertIn(old, text)
            done = self.coqc(text.replace(old, new), status=1)
            self.assertIn("decide_claim", done.stderr)

    def test_the_paper_files_are_the_terms_of_the_theory(self):
        for name, old, new in [("bbs", "guess == bits[0]", "bits[0] == guess"),
                               ("gm", "y * x ^ 2", "x ^ 2 * y")]:
            game = SAMPLES / f"{name}-1.game"
            goal = ("From Residua Require PaperFiles.\nGoal declared = "
                    f"PaperFiles.{name}_declarations. reflexivity. Qed.\n")
            self.coqc(self.export(game, "--tree") + goal)
            edited = self.write("edited.game",
                                game.read_text().replace(old, new, 1))
            done = self.coqc(self.export(edited) + goal, status=1)
            self.assertIn("Unable to unify", done.stderr)

    def test_the_factoring_file_starts_with_the_term_of_the_theory(self):
        game = EXAMPLES / "paper/bbs_from_factoring.game"
        goal = ("From Residua Require Import FactoringProgram.\n"
                "Goal firstn (length factoring_declarations) declared = "
                "factoring_declarations. reflexivity. Qed.\n")
        self.coqc(self.export(game, "--tree") + goal)
        edited = self.write("edited.game",
                            game.read_text().replace("x + root", "x - root"))
        done = self.coqc(self.export(edited, "--tree") + goal, status=1)
        self.assertIn("Unable to unify", done.stderr)

    def test_names_and_paths_stay_text(self):
        path = self.write('a"*) Axiom x : False. (*\n\udce9é.game', AWKWARD)
        text = self.export(path.name, "--tree", "--set", "Type=[-5, [-6]]")
        done = self.coqc(text + "Print source_file.")
        self.assertIn('"a""*) Axiom x : False. (*\\x0A\\xE9é.game"',
                      done.stdout)

    def test_random_games(self):
        modules = []
        for seed in range(40):
            text = (program_text(*Generator(seed).program()) if seed < 30
                    else Libraries(seed).file())
            done = self.residua("export", "-", "--tree", status=None,
                                input=text)
            if done.returncode == 0:
                head, mark, terms = done.stdout.partition("Definition")
                modules.append(f"Module M{seed}. {mark}{terms}End M{seed}.\n")
                preamble = head
        self.assertGreater(len(modules), 10)
        self.coqc(preamble + "".join(modules))

    def test_a_sweep_or_a_fault_writes_nothing(self):
        game = SAMPLES / "bbs-1.game"
        self.refused(["export", game, "--set", "p=3,7"], "not a sweep")
        self.refused(["export", game, "--set", "length=-5"], "`bbs` needs")
