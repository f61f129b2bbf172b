"""Games that release 0.1.0 ran keep their meaning, and still fit."""

from fractions import Fraction

from support import Case

NAMES = """const A = 5;
attacker T -> [0, 1];
proc P(x) { return x == 5; }
proc Idle(x) { return 1; }
"""


class Games(Case):
    def distribution(self, source, game, *flags):
        [record] = self.records("eval", "-", game, *flags, input=source)
        return {row["value"]: Fraction(row["probability"])
                for row in record["distribution"]}

    def test_a_game_argument_that_is_called_or_idle_hides_no_constant(self):
        for body in ("return A == 5;", "y <- P(A); return y;",
                     "y <- B(A); return y;", "y <- Idle(A); return A == 5;"):
            for use in ("G(P, P)", "G(T, P)"):
                with self.subTest(body=body, use=use):
                    self.assertEqual(self.distribution(
                        f"{NAMES} game G(A, B) {{ {body} }}", use), {"1": 1})
        self.assertEqual(self.distribution(
            NAMES + "game G(A) { y <- A(A); return y; }", "G(P)"), {"1": 1})
        [claim] = self.verdicts("-", input=NAMES + """
            game G(A) { return A == 5; }
            game H { return 1; }
            claim G(P) ~ H;""")
        self.assertEqual((claim["left"], claim["distance"]), ("G(P)", "0"))

    def test_a_variable_of_a_loop_may_be_named_like_an_idle_argument(self):
        self.assertEqual(self.distribution(NAMES + """
            game G(B) {
              for i in range(2) { if i { return B; } B := 7; }
              return 0;
            }""", "G(P)"), {"7": 1})
