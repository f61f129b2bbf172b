"""Merges and unread samples save steps, and change no probability."""

from collections import Counter
from fractions import Fraction
from math import comb

from support import EXAMPLES, Case


class Merging(Case):
    def distribution(self, body, steps):
        [record] = self.records("eval", "-", "G", "--max-steps", steps,
                                input=f"game G {{ {body} }}")
        return {row["value"]: Fraction(row["probability"])
                for row in record["distribution"]}

    def test_coins_merge_in_a_loop_and_in_a_row(self):
        binomial = {str(k): Fraction(comb(200, k), 2 ** 200)
                    for k in range(201)}
        for coins in (
            "for _ in range(200) { b <$ [0, 1]; s := s + b; }",
            "for _ in range(200) { b <$ [0, 1]; if b { s := s + 1; } }",
            "".join(f"b{i} <$ [0, 1]; s := s + b{i};" for i in range(200)),
        ):
            with self.subTest(coins[:50]):
                self.assertEqual(self.distribution(
                    f"s := 0; {coins} return s;", 10 ** 6), binomial)

    def test_callers_share_one_run_of_a_loop(self):
        [record] = self.records("eval", "-", "G", "--max-steps", 10 ** 5,
                                input="""
            proc Sum(n) {
              s := 0;
              for _ in range(n) { b <$ [0, 1]; s := s + b; }
              return s;
            }
            game G { a <- Sum(60); b <- Sum(40); return a + b; }""")
        self.assertEqual(
            [Fraction(row["probability"]) for row in record["distribution"]],
            [Fraction(comb(100, k), 2 ** 100) for k in range(101)])

    def test_many_distinct_states_all_count(self):
        self.assertEqual(
            self.distribution(
                "x <$ range(140000); for _ in range(2) { b <$ [0, 1];"
                " if x < 7 and b { return 2; } x := 2 * x + b; }"
                " return x % 2;", 10 ** 8),
            {"0": Fraction(279993, 560000), "1": Fraction(279989, 560000),
             "2": Fraction(18, 560000)})

    def test_states_that_never_merge_are_not_held(self):
        """A game with an argument cannot be walked, so it has one try."""
        bits = "x := 0; for _ in range(n) { b <$ [0, 1]; x := 2 * x + b; }"
        coins = "for _ in range(20) { b <$ [0, 1]; s := s + b; }"
        for body in (f"{bits} s := x % 2; {coins}",
                     f"x <- Bits(n); s := x % 2; {coins}"):
            with self.subTest(body):
                [record] = self.records(
                    "eval", "-", "G(21)", "--max-memory", 200 << 20,
                    input=f"proc Bits(n) {{ {bits} return x; }}"
                          f"game G(n) {{ {body} return s; }}")
                self.assertEqual(
                    [Fraction(row["probability"])
                     for row in record["distribution"]],
                    [Fraction(comb(21, k), 2 ** 21) for k in range(22)])

    def test_only_the_sample_that_is_read_is_enumerated(self):
        self.assertEqual(
            self.distribution(
                "c <$ [0, 1]; x <$ range(3000); z <$ range(4000);"
                " return (if c then z else x) < 1000;", 10 ** 5),
            {"0": Fraction(17, 24), "1": Fraction(7, 24)})
        self.residua("check", EXAMPLES / "gm.game", "--set", "p=43", "--set",
                     "q=47", "--max-steps", 200000)

    def test_a_test_that_changes_later_decides_nothing(self):
        self.assertEqual(
            self.distribution(
                "c := 0; x <$ range(100); c := 1;"
                " return if c then x < 25 else 0;", 10 ** 5),
            {"0": Fraction(3, 4), "1": Fraction(1, 4)})

    def test_dice_are_added_as_they_are_drawn_in_any_order(self):
        names = [f"d{i}" for i in range(12)]
        draws = "".join(f"{x} <$ range(6);" for x in names)
        for total in (" + ".join(names), " + ".join(reversed(names)),
                      " + (".join(names) + ")" * 11,
                      f"sum([{', '.join(names)}])"):
            with self.subTest(total):
                self.assertEqual(
                    self.distribution(f"{draws} return {total} < 2;",
                                      10 ** 5)["1"],
                    Fraction(13, 6 ** 12))

    def test_the_greatest_of_many_dice_is_kept_as_they_are_drawn(self):
        names = ", ".join(f"d{i}" for i in range(12))
        draws = "".join(f"d{i} <$ range(6);" for i in range(12))
        for ending, chance in (
            (f"return max({names}) < 5;", Fraction(5, 6) ** 12),
            (f"return min([{names}]) > 1;", Fraction(4, 6) ** 12),
            (f"if sum([{names}]) < 2 {{ return 1; }} return 0;",
             Fraction(13, 6 ** 12)),
        ):
            with self.subTest(ending):
                self.assertEqual(
                    self.distribution(draws + ending, 10 ** 5)["1"], chance)

    def test_arithmetic_on_a_long_draw_agrees_with_python(self):
        xs, zs = range(-3, 4), [*range(-20, 20), 2 ** 40]
        for term in ("(x * z + 3 * z - x) % 7 == 1", "z * z * z - x * z",
                     "(z ^ 3 + x ^ 4) % 5", "z // 3 < x or z % 4 == 1",
                     "(z - x) * (z + x) >> 2 > 9 and z != 7", "x * 0 * z"):
            counts = Counter(
                str(int(eval(term.replace("^", "**"), {"x": x, "z": z})))
                for x in xs for z in zs)
            for ending in (f"return {term};", f"v := {term}; return v + 0;"):
                with self.subTest(ending):
                    self.assertEqual(
                        self.distribution(
                            f"x <$ range(-3, 4); z <$ {zs}; {ending}", 10 ** 5),
                        {value: Fraction(n, len(xs) * len(zs))
                         for value, n in counts.items()})

    def test_a_long_list_in_a_variable_is_indexed(self):
        table = "k <$ [1, 3]; t := [k * x % 20000 for x in range(20000)];"
        for ending, chance in (
            ("i <$ range(len(t)); return t[i] < 5000;", Fraction(1, 4)),
            ("i <$ range(40000); return i in t;", Fraction(1, 2)),
            ("return sum([t[i] for i in t]) == sum(t);", 1),
            ("s := 0; for i in t { s := s + t[i]; } return s == sum(t);", 1),
        ):
            with self.subTest(ending):
                self.assertEqual(
                    self.distribution(table + ending, 3 * 10 ** 6)["1"], chance)

    def test_a_rearranged_game_reports_the_fault_that_comes_first(self):
        self.refused(
            ["eval", "-", "G"], ":2:", status=2,
            input="game G { x <$ [0]; y <$ [0, 1];\nz := 1 / (y - y);\n"
                  "return z + 1 / x; }")

    def test_a_proc_in_a_test_runs_once_for_all_callers(self):
        [record] = self.records("eval", "-", "G", "--max-steps", 10 ** 6,
                                input="""
            proc Heads() {
              s := 0;
              for _ in range(100) { b <$ [0, 1]; s := s + b; }
              return s;
            }
            game G {
              x <$ range(1000);
              if x > 0 { k <- Heads(); return k + x == 1; }
              return 0;
            }""")
        self.assertEqual(Fraction(record["distribution"][1]["probability"]),
                         Fraction(1, 1000 * 2 ** 100))

    def test_a_long_constant_list_is_indexed(self):
        self.assertEqual(
            self.distribution(
                "i <$ range(-20000, 20000); x := range(7, 20007)[i];"
                " return x in range(5007);", 10 ** 6),
            {"0": Fraction(3, 4), "1": Fraction(1, 4)})

    def extremes(self, source, steps):
        [record] = self.records("eval", "-", "G", "--max-steps", steps,
                                input=source)
        return Fraction(record["min"]), Fraction(record["max"])

    def test_histories_that_leave_one_belief_are_solved_once(self):
        self.assertEqual(self.extremes("""
            attacker Try -> range(8);
            game G {
              x <$ range(8);
              hit := false;
              for _ in range(7) { y <- Try(hit); hit := hit or x == y; }
              return hit;
            }""", 10 ** 6), (Fraction(1, 8), Fraction(7, 8)))

    def test_a_last_guess_does_not_multiply_the_work(self):
        self.assertEqual(self.extremes("""
            attacker Guess -> range(5000);
            game G {
              x <$ range(9000);
              y <- Guess(x % 2);
              return x // 2 == y;
            }""", 10 ** 6), (0, Fraction(2, 9000)))

    def test_an_answer_that_nothing_reads_is_tried_once(self):
        self.assertEqual(self.extremes("""
            attacker Any -> range(5000);
            game G { y <- Any(); x <$ range(5000); return x % 10 == 3; }
            """, 10 ** 6), (Fraction(1, 10), Fraction(1, 10)))

    def test_an_attacker_sees_its_list_of_answers(self):
        [record] = self.verdicts("-", status=1, input="""
            attacker Adversary -> [1, 0];
            library L { oracle O() limit 1 { return 0; } }
            game G {
              oracle O() limit 1 { return 0; }
              b <- Adversary() with O;
              return b;
            }
            claim L ~ G;""")
        self.assertEqual(record["distance"], "1")

    def test_too_many_paths_are_refused_where_they_pass_the_limit(self):
        self.refused(
            ["eval", "-", "G"], ":2:", "steps limit", status=3,
            input="game G { x <$ range(10^5);\ny <$ range(10^5);\n"
                  "z <$ range(10^5);\nreturn x * y * z; }")

    def test_a_search_that_cannot_finish_is_refused_at_its_call(self):
        """The states would run out before the steps, if nothing foresaw it."""
        self.refused(
            ["eval", "-", "G", "--max-steps", 10 ** 7, "--max-states", 30000],
            ":5:", "steps limit", status=3, input="""attacker A -> range(8);
            game G {
              seen := 0;
              for _ in range(20) {
                x <- A(); seen := 8 * seen + x;
              }
              return seen % 1001 == 5;
            }""")
