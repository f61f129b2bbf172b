"""What residua prove proves, and that all of it is true.

GAMES=2000 make test-cli ONLY=random_proofs tries more random files.
"""

import os
import re
import unittest
from collections import Counter

from random_games import Generator, program_text
from random_libraries import Libraries
from rewritings import REWRITINGS, rewritten
from support import EXAMPLES, ROOT, SANITIZED, Case

GAMES = int(os.environ.get("GAMES", 10 if SANITIZED else 40))
WHOLLY_PROVED = [
    "bbs", "gm", "elgamal", "hashed_elgamal", "one_time_pad",
    *(f"textbook/{name}" for name in
      ("cpa", "prg", "kem_dem", "sigma", "guess", "switching"))]
# The true hops of tests/prover that the prover does not find.
OPEN_HOPS = {
    "bounds": [
        "Without ~ Replacing",
    ],
    "ciphers": [
        "Smudged ~ Plain",
    ],
    "exercises": [
        "Suffix ~ Separate",
        "Prp ~ Prp2",
        "Compose ~ Prf",
    ],
    "modes": [
        "Lazy ~ Listed",
        "MacReal ~ MacIdeal",
        "PermCtr ~ Stream",
        "Session(false) ~ Session(true)",
    ],
    "primer": [
        "SquaresQ ~ Square",
        "Pr[HashCommit] <= (q + 2) ^ 2 / 2 ^ lam",
    ],
    "roots": [
        "Pr[Quarter] == 1 / 4",
    ],
    "survey": [
        "A14 ~ B14",
    ],
    "tables": [
        "Flagged ~ After",
        "Wide ~ Apart",
        "Birthday ~ Spaced",
        "Pr[InTuple] <= q / size",
        "TwoLoops ~ OneLoop",
        "Inv ~ Id",
    ],
}


def title(record):
    return f"{record['left']} {record.get('relation', '~')} {record['right']}"


class Reach(Case):
    def claims(self, *words, **options):
        return [record for record in
                self.records("prove", *words, **{"status": None, **options})
                if record.get("claim")]

    def test_the_proofs_of_the_paper_and_the_textbook(self):
        for name in WHOLLY_PROVED:
            with self.subTest(name):
                claims = self.claims(EXAMPLES / f"{name}.game", status=0)
                self.assertIn("proved", [each["status"] for each in claims])

    def test_steps_have_the_names_of_the_paper(self):
        steps = [each["steps"] for each in self.claims(EXAMPLES / "gm.game")]
        self.assertIn("Fact I", steps[0])
        self.assertIn("Fact II", steps[1])

    def test_rewritings_are_proved_too(self):
        kinds = Counter()
        for name in WHOLLY_PROVED:
            for seed in range(1 if SANITIZED else 3):
                text, used = rewritten((EXAMPLES / f"{name}.game").read_text(),
                                       f"{name} {seed}")
                kinds.update(used)
                with self.subTest(name, seed=seed):
                    self.residua("prove", "-", input=text)
        if not SANITIZED:
            self.assertEqual(len(kinds), len(REWRITINGS), kinds)

    @unittest.skipIf(SANITIZED, "the work is the kernel's")
    def test_textbook_hops(self):
        unproved = {(path.stem, title(each), each["status"])
                    for path in (ROOT / "tests/prover").glob("*.game")
                    for each in self.claims(path) if each["status"] != "proved"}
        self.assertEqual(unproved, {(name, hop, "open") for name in OPEN_HOPS
                                    for hop in OPEN_HOPS[name]})

    @unittest.skipIf(SANITIZED, "the work is the kernel's")
    def test_the_table_of_the_manual(self):
        rows = []
        for path in sorted(EXAMPLES.rglob("*.game")):
            claims = self.claims(path)
            self.assertNotEqual(claims, [], path)
            counts = Counter(each["status"] for each in claims)
            lines = dict.fromkeys(str(each["line"]) for each in claims
                                  if each["status"] == "open")
            cells = [path.relative_to(EXAMPLES), counts["proved"],
                     counts["refuted"], counts["open"], ", ".join(lines)]
            rows.append("|" + "".join(f" {cell} |" if cell else " |"
                                      for cell in cells))
        page = (ROOT / "docs/prove.md").read_text()
        self.assertEqual(re.findall(r"(?m)^\| \S+\.game \|.*", page), rows,
                         "\n" + "\n".join(rows))

    def confirm(self, text):
        """The status; a claim that is proved must hold at several params."""
        done = self.residua("prove", "-", "--max-steps=20000000", input=text,
                            status=None)
        self.assertIn(done.returncode, (0, 1, 2), done.stderr)
        if done.stdout.startswith("proved"):
            verdicts = self.verdicts("-", "--set=ic=-2,0,1,4,9", input=text)
            self.assertEqual([each["distance"] for each in verdicts], ["0"] * 5)
        return done.stdout.partition(" ")[0]

    def confirm_all(self, make):
        found = Counter()
        for seed in range(GAMES):
            with self.subTest(seed=seed):
                found[self.confirm(make(seed))] += 1
        self.assertGreater(found["proved"], GAMES // 10, found)
        self.assertGreater(found["refuted"], GAMES // 10, found)

    def test_random_proofs_of_games(self):
        """A game against itself with one statement moved, changed or not."""
        def make(seed):
            generator = Generator(seed)
            constants, attackers, procs, (body, other), actual = (
                generator.program())
            near = generator.choose([
                body, [*body[1::-1], *body[2:]], [other[0], *body],
                [*body[:-1], other[-1]]])
            text = program_text(constants, attackers, procs, [body, near],
                                actual)
            return (text.replace("param lc", "require ic > -9; const lc")
                    .replace(" within 1 / 2", ""))

        self.confirm_all(make)

    def test_random_proofs_of_libraries(self):
        def make(seed):
            generator = Libraries(seed)
            # The prover is about any body whose results lie in the list.
            *lines, _ = re.sub(r"(fun hashed.*?= ).*", r"\1i1 % len(small);",
                               generator.file()).splitlines()
            lines.insert(1, "require ic > -9;")
            one = generator.use(0.3)
            other = generator.choose([one, one.replace("(0)", "(1)"),
                                      one.replace("Left", "Right")])
            return "\n".join([*lines, f"claim {one} ~ {other};"])

        self.confirm_all(make)
