"""residua cost"""

from support import EXAMPLES, Case

PROCS = """param p = 7; const n = p * 11;
attacker Guess -> [0, 1]; attacker Unused -> [0];
proc Honest(x) {
  for _ in range(3) { r <$ [0, 1]; g <- Guess(x * r % n); }
  return g;
}
proc Peeks(x) { return jacobi(x, p) == 1; }
proc Cheats(x) { return is_qr(x, n); }
proc Loops(members) { for m in members { _ <- Guess(m); } return 0; }
game G { return 1; }
"""


class Cost(Case):
    def cost(self, name, **options):
        return self.records("cost", "-", name, input=PROCS, **options)[0]

    def test_counts_and_constants(self):
        record = self.cost("Honest")
        self.assertEqual(
            [record[key] for key in ("samples", "calls", "constants",
                                     "infeasible", "feasible")],
            ["3", {"Guess": "3", "Unused": "0"}, {"n": "3"}, {}, True])

    def test_a_loop_over_an_argument_has_no_bound(self):
        self.assertEqual(self.cost("Loops")["calls"]["Guess"], "unbounded")

    def test_cheating_shows(self):
        self.assertIn("1  reads of p  (a param)\n",
                      self.residua("cost", "-", "Peeks", input=PROCS).stdout)
        self.assertEqual(self.cost("Cheats", status=1)["infeasible"],
                         {"is_qr": "1"})
        self.assertIn("uses of is_qr  INFEASIBLE", self.residua(
            "cost", "-", "Cheats", input=PROCS, status=1).stdout)

    def test_the_bbs_reduction_is_linear_and_reads_no_factor(self):
        records = self.records("cost", EXAMPLES / "bbs.game",
                               "GuessResiduosity", "--set", "length=10,20,30")
        first, second, third = (int(r["operations"]) for r in records)
        self.assertEqual(third - second, second - first)
        self.assertGreater(second, first)
        for record in records:
            self.assertEqual(record["calls"], {"Predict": "1"})
            self.assertEqual(set(record["constants"]), {"n", "length"})

    def test_what_is_no_proc(self):
        self.refused(["cost", "-", "G"], "is a game", input=PROCS)
        self.refused(["cost", "-", "Honets"], "did you mean `Honest`?",
                     input=PROCS)
