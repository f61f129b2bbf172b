"""Games with too many calls to inline, or too many states to hold."""

from collections import Counter, defaultdict
from fractions import Fraction
from math import comb

import test_random
from random_games import Generator, program_text
from reference import File
from reference_values import Fault
from support import Case

LEAF = """attacker A -> [0, 1];
          proc P0(x) { a <- A(x % 2); return a == x % 3 % 2; }"""
BITS = "x := 0; for _ in range(19) { b <$ [0, 1]; x := 2 * x + b; }"


def tree(leaf, body, depth):
    """In the body, @ is the proc one level down."""
    return leaf + "".join(
        f"proc P{i + 1}(x) {{ {body.replace('@', f'P{i}')} }}\n"
        for i in range(depth))


def extremes(weights, shown, wins):
    """The least and greatest chance of one call that is answered by a bit."""
    scores = defaultdict(lambda: [0, 0])
    for state, weight in weights.items():
        for answer in (0, 1):
            scores[shown(state)][answer] += weight * wins(state, answer)
    return tuple(Fraction(sum(map(best, scores.values())),
                          sum(weights.values())) for best in (min, max))


def at_leaf(weights):
    return extremes(weights, lambda x: x % 2, lambda x, a: a == x % 3 % 2)


class Walking(Case):
    def extremes(self, source, *options):
        [record] = self.records("eval", "-", "G", *options, input=source)
        return Fraction(record["min"]), Fraction(record["max"])

    def test_a_tree_of_tests_reaches_an_attacker(self):
        def leaf_of(x):
            for _ in range(200):
                x = 3 * x + 1 if x % 2 else x // 2
            return x

        source = tree(LEAF, "if x % 2 { a <- @(3 * x + 1); }"
                            "else { a <- @(x // 2); } return a;", 200)
        self.assertEqual(
            self.extremes(source + "game G { x <$ range(300); y <- P200(x);"
                                   "return y; }", "--max-steps", 10 ** 6),
            at_leaf(Counter(map(leaf_of, range(300)))))

    def test_a_tree_of_coins_reaches_an_attacker(self):
        source = tree(LEAF, "c <$ [0, 1]; if c { a <- @(x + 1); }"
                            "else { a <- @(x); } return a;", 17)
        self.assertEqual(
            self.extremes(source + "game G { y <- P17(0); return y; }",
                          "--max-steps", 10 ** 7),
            at_leaf({k: comb(17, k) for k in range(18)}))

    def test_a_tree_of_calls_in_a_row_reaches_an_attacker(self):
        source = tree("""attacker A -> [0, 1, 1]; proc P0(x) {
                           if x == 5 { a <- A(); return 6 + a; }
                           return x + 1;
                         }""", "a <- @(x); b <- @(a); return b;", 17)
        self.assertEqual(
            self.extremes(source + """game G {
                y <- P17(0); b <$ range(3); return y - 2 ^ 17 >= b;
              }""", "--max-steps", 10 ** 7), (Fraction(1, 3), Fraction(2, 3)))

    def test_more_states_than_the_limit_wait_for_an_answer(self):
        self.assertEqual(
            self.extremes(f"""attacker A -> [0, 1]; game G {{
                {BITS} a <- A(x % 2); return a == x % 3 % 2;
              }}""", "--max-states", 200000),
            at_leaf(dict.fromkeys(range(2 ** 19), 1)))

    def test_the_states_at_a_call_would_fill_the_memory(self):
        self.assertEqual(
            self.extremes("""attacker A -> [0, 1]; game G {
                x <$ range(1500); y <$ range(1000); a <- A(x % 2);
                return (x * a + y * x + y) % 3 == 0;
              }""", "--max-memory", 200 << 20),
            extremes(Counter((x % 6, y % 3) for x in range(1500)
                             for y in range(1000)), lambda s: s[0] % 2,
                     lambda s, a: (s[0] * a + s[1] * s[0] + s[1]) % 3 == 0))

    def test_a_looping_proc_has_more_results_than_the_limit(self):
        [record] = self.records(
            "eval", "-", "G", "--max-states", 200000, input=f"""
            proc P() {{ {BITS} return x; }}
            game G {{ c <$ [0, 3]; x <- P(); return (x + c) % 3; }}""")
        self.assertEqual(
            [Fraction(row["probability"]) for row in record["distribution"]],
            [Fraction(len(range(r, 2 ** 19, 3)), 2 ** 19) for r in range(3)])

    def test_a_walk_that_cannot_finish_gives_the_first_limit(self):
        self.refused(
            ["eval", "-", "G", "--max-states", 200000], "states limit", ":2:",
            status=3, input="""attacker A -> [0, 1]; game G {
              x <$ range(10^6); a <- A(x); return a == x % 2;
            }""")

    def test_random_games_are_walked_to_the_same_verdicts(self):
        """Inlining the tree that no path calls would take all the steps."""
        unreached = tree("attacker Far -> [0]; proc P0(x) { a <- Far(); "
                         "return a; }", "a <- @(x); b <- @(a); return b;", 40)
        walked = 0
        for seed in range(test_random.GAMES // 4):
            text = program_text(*Generator(seed).program())
            file = File(text)
            try:
                distance, holds = file.verdict(file.claims[0])
            except Fault:
                continue
            with self.subTest(seed=seed):
                path = self.write("a.game", unreached + text.replace(
                    "(A) {", "(A) { if 0 { _ <- P40(0); }"))
                [verdict] = self.records("check", path, status=int(not holds))
                self.assertEqual(verdict["distance"], str(distance))
                test_random.Random.compare_games(self, path, file, verdict)
                walked += 1
        self.assertGreater(walked, test_random.GAMES // 20)
