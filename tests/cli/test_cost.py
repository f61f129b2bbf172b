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

    def test_the_factoring_reduction_makes_the_calls_of_its_theorem(self):
        record, = self.records(
            "cost", EXAMPLES / "paper/bbs_from_factoring.game", "Factor",
            "--set", "n=437,size=9,votes=11,tries=13")
        self.assertEqual(record["calls"], {"Predict": str(2 * 9 * 11 * 13)})
        self.assertTrue(record["feasible"])

    def test_a_loop_over_an_argument_has_no_bound(self):
        record = self.cost("Loops", status=1)
        self.assertEqual(record["calls"]["Guess"], "unbounded")
        self.assertFalse(record["feasible"])
        self.assertIn("It is UNBOUNDED", self.residua(
            "cost", "-", "Loops", input=PROCS, status=1).stdout)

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


CHEATS = """param p = 7; param width = 12; param size = 1000;
const n = p * 11; const table = qr(n); const keys = units(n);
const stored = range(size); const b = 2 ^ width;
attacker Hint -> [p];
proc Hinted() { factor <- Hint(); return factor; }
proc LooksUp(x) { return x in table; }
proc Draws() { key <$ keys; return key; }
proc Counts() { return len(keys); }
proc Nested() {
  for i in stored { for j in stored { for k in stored { for l in stored {
  } } } }
  return 0;
}
proc Huge() { return gcd((b + 1) ^ 10 // b ^ 5 % b, n); }
"""


class Cheats(Case):
    def cost(self, name, *words, more="", **options):
        return self.records("cost", "-", name, *words, input=CHEATS + more,
                            **options)[0]

    def test_an_answer_list_shows_what_it_derives_from(self):
        self.assertEqual(self.cost("Hinted")["derives"], {"Hint": ["p"]})
        record = self.cost("Hinted", more="secret p;", status=1)
        self.assertEqual(record["secrets"], {"Hint": "p"})

    def test_a_table_of_residues_is_infeasible_unless_public(self):
        record = self.cost("LooksUp", status=1)
        self.assertEqual(sorted(record["derives"]["table"]), ["n", "p", "qr"])
        self.assertEqual(record["precomputed"], {"table": "qr"})
        self.assertFalse(record["feasible"])
        self.assertTrue(self.cost("LooksUp", more="public table;")["feasible"])

    def test_stored_units_may_be_drawn_but_not_counted(self):
        self.assertEqual(self.cost("Draws")["precomputed"], {})
        self.assertEqual(self.cost("Counts", status=1)["precomputed"],
                         {"keys": "units"})

    def test_every_round_of_a_loop_is_work(self):
        # A loop reads its list once. A round costs 1, and the 10 bits of a
        # member below 1000.
        self.assertEqual(int(self.cost("Nested")["work"]),
                         (1 + 11 * 1000) * sum(1000 ** i for i in range(4)))

    def test_huge_numbers_are_not_free(self):
        small, large = (self.cost("Huge", "--set", f"width={width}")
                        for width in (12, 1200))
        self.assertEqual(small["operations"], large["operations"])
        self.assertGreater(int(small["work"]), (10 * 12) ** 2)
        self.assertGreater(int(large["work"]), (10 * 1200) ** 2)


WHOLE = """param q = 3;
const blocks = bitstrings(2);
fun twice(x) = x + x;
primitive fun F(k, x) -> blocks = k xor x;
primitive proc Gen() -> blocks { k <$ blocks; return k; }
attacker Guess -> [0, 1];
proc Repeats(x, A) { for _ in range(5) { g <- A(x); } return g; }
proc Doubles(x) { return twice(twice(x)); }
proc Keyed() { k <- Gen(); return F(k, F(k, k)); }
proc Adds() { s := 0; for i in range(1000) { s := s + i; } return s; }
proc Hashes() {
  H <$ function(blocks);
  seen := {};
  for i in range(4) { seen[i] <- H(i); }
  for h in values(seen) { _ <- Guess(h); }
  return 0;
}
library Inner {
  k <- Gen();
  oracle Get(x in blocks) { return F(k, x); }
  oracle Idle() { return 0; }
}
library Outer(Source) {
  asked := [];
  oracle Twice(m in blocks) limit q {
    asked := asked ++ [m];
    a <- Source.Get(m);
    return Source.Get(a);
  }
  oracle Fresh(m in blocks) limit 1 { r <$ blocks; return m in asked; }
}
"""


class WholeLanguage(Case):
    def cost(self, name, *words, **options):
        return self.records("cost", "-", name, *words, input=WHOLE,
                            **options)[0]

    def test_an_argument_to_call(self):
        self.assertEqual(self.cost("Repeats(_, Guess)")["calls"],
                         {"Guess": "5"})
        self.assertEqual(self.cost("Repeats(_, Doubles)")["operations"],
                         str(5 + 5 * 2))

    def test_arguments_that_do_not_fit(self):
        for text, message in (("Repeats", "calls its argument 2"),
                              ("Doubles(3)", "write `_`"),
                              ("Repeats(_, Gues)", "did you mean `Guess`?"),
                              ("Repeats(_)", "takes 2 arguments"),
                              ("Repeats(_, Guess", "takes 2 arguments"),
                              ("Doubles(_) x", "takes 1 argument "),
                              ("Outer", "takes 1 argument ")):
            with self.subTest(text):
                self.refused(["cost", "-", text], message, input=WHOLE)

    def test_a_primitive_counts_as_a_call(self):
        record = self.cost("Keyed")
        self.assertEqual(record["primitives"], {"F": "2", "Gen": "1"})
        self.assertEqual((record["operations"], record["samples"]), ("0", "0"))

    def test_a_sum_over_a_long_loop_has_a_bound(self):
        self.assertEqual(self.cost("Adds")["operations"], "2000")

    def test_a_loop_that_grows_for_thousands_of_rounds_has_a_bound(self):
        text = """param q = 1;
        proc P() { l := []; for _ in range(q) { l := l ++ [0]; } return 0; }"""
        record, = self.records("cost", "-", "P", "--set", "q=10000", input=text)
        # The range and [], then [0] and a join of i members in round i.
        self.assertEqual(record["operations"],
                         str(10000 + 1 + sum(1 + i for i in range(1, 10001))))
        self.assertTrue(record["feasible"])

    def test_a_long_loop_that_grows_out_of_hand_is_not_followed(self):
        for step in ("x + x", "x * x", "[x]"):
            text = ("proc P(x) { for _ in range(60000) { x := %s; } return 0; }"
                    % step)
            record, = self.records("cost", "-", "P", input=text, status=1)
            self.assertEqual(record["work"], "unbounded")

    def test_a_domain_is_not_measured_at_each_call(self):
        # That would take q * q steps, for the domain range(q) of Forged.
        record, = self.records(
            "cost", EXAMPLES / "textbook/encrypt_then_mac.game",
            "Channel(true, 0)", "--set", "q=4000", "--max-steps", "5000000")
        self.assertEqual(record["oracles"]["Channel.Send"], "4000")

    def test_the_work_behind_constants_counts(self):
        def setup(proc, declared=""):
            text = """param n = 1000003 * 3;
            const divisors = [d for d in range(2, 5000) if n % d == 0];
            const least = divisors[0];
            const all = range(5000);
            attacker Hint -> [least];
            proc Reads() { return least; }
            proc Asks() { p <- Hint(); return p; }
            proc Draws() { x <$ all; return x % n; }
            proc Lists() { return len(all); }""" + declared
            record, = self.records("cost", "-", proc, input=text)
            return int(record["setup_work"])

        # Each of the 4998 remainders takes the 22 bits of n.
        self.assertGreater(setup("Reads"), 4998 * 22 ** 2)
        self.assertGreater(setup("Asks"), setup("Reads"))
        self.assertEqual(setup("Reads", "public least;"), 0)
        self.assertEqual(setup("Draws"), 0)
        self.assertGreater(setup("Lists"), 5000)

    def test_maps_and_random_functions(self):
        record = self.cost("Hashes")
        self.assertEqual((record["calls"], record["samples"]),
                         ({"Guess": "4"}, "4"))

    def test_a_library_counts_the_calls_of_each_oracle(self):
        record = self.cost("Outer(Inner)", "--set", "q=100")
        self.assertEqual(record["oracles"],
                         {"Inner.Get": "200", "Inner.Idle": "0",
                          "Outer.Twice": "100", "Outer.Fresh": "1"})
        self.assertEqual((record["samples"], record["primitives"]), ("1", {}))
