"""residua prove: its statuses, and what it shows with each."""

import json

from support import EXAMPLES, Case

GUESS = "attacker A -> [0, 1];\n"
# Each is true at its defaults. The test tells where it is false.
NEAR_MISSES = {
    "a mask reused in a loop": ("""
        param rounds = 1; require rounds >= 0;
        game G { k <$ [0, 1]; for i in range(rounds) { A(k xor 1); }
                 return A(); }
        game H { for i in range(rounds) { k <$ [0, 1]; A(k); } return A(); }
        """, lambda rounds: rounds > 1),
    "a key that is drawn late, and again": ("""
        param rounds = 1; require rounds >= 0;
        game G { k <$ [0, 1]; for i in range(rounds) { A(k); } return A(); }
        game H { k := 0; for i in range(rounds) { if i != 1 { k <$ [0, 1]; }
                                                  A(k); } return A(); }
        """, lambda rounds: rounds > 2),
    "a loop that is one round short of a tuple": ("""
        param n = 2; require n >= 0;
        game G { l := []; for _ in range(min(n, 2)) { b <$ [0, 1];
                                                      l := l ++ [b]; }
                 return A(l); }
        game H { l <$ bitstrings(n); return A(l); }
        """, lambda n: n > 2),
    "a pad that is drawn whole, and wraps round": ("""
        param n = 2; require n >= 0;
        game G { k <$ bitstrings(2); for i in range(n) { A(k[i % 2]); }
                 return A(); }
        game H { for i in range(n) { b <$ [0, 1]; A(b); } return A(); }
        """, lambda n: n > 2),
    "a table with a secret key, which enough queries find": ("""
        param q = 0; require q >= 0;
        game G { R <$ function([0, 1]); s <$ [0, 1]; k <- R(s);
                 oracle Hash(x in [0, 1]) limit q { return R(x); }
                 return A(k) with Hash; }
        game H { R <$ function([0, 1]); k <$ [0, 1];
                 oracle Hash(x in [0, 1]) limit q { return R(x); }
                 return A(k) with Hash; }
        """, lambda q: q > 0),
    "two moduli that happen to be equal": ("""
        param n = 5; param m = 5; require n >= 1 and m >= 1;
        game G { k <$ range(n); return A((k + 1) % m); }
        game H { k <$ range(n); return A(k); }
        """, lambda n, m: n != m),
    "a multiplier that is not always a unit": ("""
        param n = 7; param a = 3; require n >= 2 and a >= 1 and a < n;
        game G { k <$ range(n); return A(a * k % n); }
        game H { k <$ range(n); return A(k); }
        """, lambda n, a: any(n % d == a % d == 0 for d in range(2, n))),
    "a missing Blum condition": ("""
        param p = 3; param q = 7;
        require is_prime(p) and is_prime(q) and p != q and p > 2 and q > 2;
        game G { x <$ qr(p * q); return A(x * x % (p * q)); }
        game H { x <$ qr(p * q); return A(x); }
        """, lambda p, q: 1 in (p % 4, q % 4)),
    "params that change only together": ("""
        param p = 3; param q = 3; require p == q and p >= 1;
        game G { k <$ range(p); return A(2 * k % q); }
        game H { k <$ range(p); return A(k); }
        """, lambda p, q: p % 2 == 0),
    "params that are tied in another way": ("""
        param p = 7; param q = 3; require p == 2 * q + 1 and is_prime(p);
        game G { k <$ range(q); return A(2 * k % q); }
        game H { k <$ range(q); return A(k); }
        """, lambda p, q: q == 2),
    "a mask of bits that is reused at each position": ("""
        param n = 1; require n >= 1;
        game G { k <$ bitstrings(n); return A([k[0] xor 1 for _ in k]); }
        game H { k <$ bitstrings(n); return A(k); }
        """, lambda n: n > 1),
    "a table whose keys may collide": ("""
        param n = 2; param m = 2; require n >= 1 and m >= 1;
        library G { F <$ function([0, 1]);
          oracle Get(x in range(n)) limit 2 { return F(x % m); } }
        library H { F <$ function([0, 1]);
          oracle Get(x in range(n)) limit 2 { return F(x); } }
        """, lambda n, m: n > m),
    "digits that may overlap": ("""
        param n = 2; require n >= 1;
        game G { a <$ [0, 1]; b <$ range(n); return A(a * n | b); }
        game H { x <$ range(2 * n); return A(x); }
        """, lambda n: n & (n - 1) != 0),
    "a list with a repeated member": ("""
        param l = [0, 1]; require len(l) >= 1;
        game G { i <$ range(len(l)); j <$ range(len(l)); return A(i == j); }
        game H { x <$ l; y <$ l; return A(x == y); }
        """, lambda members: len(set(members)) < len(members)),
}
# It is false only at params that are far from small.
FAR = """param n = 2; param q = 2; require n >= 1 and q >= 0;
library L { T := {}; oracle Get(x in range(n)) limit q {
  if x not in T { T[x] <$ range(n); } return T[x] % 1000003; } }
library R { F <$ function(range(n));
  oracle Get(x in range(n)) limit q { return F(x); } }
game G { k <$ range(n); return A((2 * k - n + 1) % 1000003, [k, 0]); }
game H { k <$ range(n); return A((2 * k - n + 1) % 1000033, [k, 0]); }
"""


class Prove(Case):
    def prove(self, text, *words, status):
        return self.residua("prove", "-", *words, input=GUESS + text,
                            status=status).stdout

    def proofs(self, text, *words, status):
        return self.records("prove", "-", *words, input=GUESS + text,
                            status=status)

    def test_near_misses_are_refuted(self):
        for name, (games, is_false) in NEAR_MISSES.items():
            with self.subTest(name):
                text = games + "claim G ~ H;"
                self.residua("check", "-", input=GUESS + text)
                [record] = self.proofs(text, status=1)
                self.assertEqual((record["status"], record["holds"]),
                                 ("refuted", False))
                values = record["params"].values()
                self.assertTrue(is_false(*map(json.loads, values)), values)
                self.proofs(games + "refute G ~ H;", status=0)

    def test_a_refutation_replays(self):
        [record] = [each for each in
                    self.records("prove", EXAMPLES / "first.game")
                    if each.get("status") == "refuted"]
        [replayed] = self.records(
            "eval", EXAMPLES / "first.game", "Slip", "--attacker", "-",
            "--set", "n=" + record["params"]["n"], input=json.dumps(record))
        self.assertEqual(replayed["probability"], record["witness"]["left"])

    def test_a_fault_refutes_and_names_the_premise(self):
        text = ("param length = 2;\ngame G { s <$ bitstrings(length); return s;"
                " }\nclaim G ~ G;")
        [record] = self.proofs(text, status=1)
        self.assertEqual((record["status"], record["params"], record["needs"]),
                         ("refuted", {"length": "-1"},
                          ["length >= 0 (line 3)"]))
        self.assertIn("<stdin>:3:15: `bitstrings` needs", record["fault"])
        self.assertIn("a run faults at length=-1", self.prove(text, status=1))

    def test_a_missing_premise_that_no_small_params_break(self):
        self.assertIn("needs n to be an integer (line 2)", self.prove(
            "param n = 2; game G { return n + 1; } claim G ~ G;", status=1))

    def test_a_true_refute_is_proved_and_fails(self):
        text = "game G { b <$ [0, 1]; return b; } refute G ~ G;"
        [record] = self.proofs(text, status=1)
        self.assertEqual((record["status"], record["expected"]),
                         ("proved", False))
        self.assertIn("there is none", self.prove(text, status=1))

    def test_an_open_claim_shows_its_games_and_where_they_differ(self):
        text = FAR.replace("2 * k - n + 1", "2 * k + n") + "claim G ~ H;"
        [record] = self.proofs(text, status=1)
        self.assertEqual(record["status"], "open")
        self.assertRegex(
            record["games"][0]["simplified"],
            r"k <\$ range\(n\);\nanswer <- A\(\((2 \* k \+ n|n \+ 2 \* k)\)"
            r" % 1000003, \[k, 0\]\);\nreturn answer;\n")
        self.assertRegex("\n".join(record["obstacle"]),
                         r"G calls A\(.*1000003.*\nH calls A\(.*1000033")
        self.assertIn("H, simplified:\n    k <$", self.prove(text, status=1))

    def test_turns_are_shown_as_oracles(self):
        [record] = self.proofs(FAR + "claim L ~ R;", status=1)
        self.assertEqual(record["games"][1], {"game": "R", "simplified": """\
F := {};
oracle Get(x) {
  if x in F {
    return F[x];
  }
  x2 <$ range(n);
  F[x] := x2;
  return x2;
}
answer <- Adversary() with Get;
return answer;
"""})

    def test_a_primitive_is_any_function(self):
        games = ("game G { k <$ [0, 1]; return F(k); }"
                 "game H { k <$ [0, 1]; return k; } claim G ~ H;")
        self.proofs("fun F(k) = 1 - k;" + games, status=0)
        [record] = self.proofs("primitive fun F(k) -> [0, 1] = 1 - k;" + games,
                               status=1)
        self.assertEqual(record["status"], "open")

    def test_a_theorem_says_where_its_cost_was_checked(self):
        path = EXAMPLES / "textbook/cpa.game"
        self.assertRegex(self.residua("prove", path).stdout,
                         r"theorem LooksRandom is proved for all params:\n"
                         r".*against Prf.\n.*checked at n=2, q=2.\n")
        self.assertEqual(
            [(each["claim"], each["line"], each["status"])
             for each in self.records("prove", path) if "theorem" not in each],
            [(1, 56, "proved"), (None, 57, "assumed"), (2, 58, "proved"),
             (3, 59, "proved"), (4, 63, "refuted")])

    def test_a_theorem_needs_its_hops_and_its_reductions(self):
        for name, old, new in [("textbook/cpa", "within q * (q - 1)", "#"),
                               ("gm", "public n, y;", "")]:
            text = (EXAMPLES / f"{name}.game").read_text().replace(old, new)
            [ending] = [each for each in
                        self.records("prove", "-", input=text, status=1)
                        if "theorem" in each]
            self.assertFalse(ending["proved"])
            self.assertNotIn("statement", ending)

    def test_few_steps_leave_a_claim_open(self):
        records = self.records("prove", EXAMPLES / "one_time_pad.game",
                               "--max-steps", 10000, status=1)
        self.assertEqual({(each["status"], each["out_of_steps"])
                          for each in records}, {("open", True)})

    def test_the_file_must_load_and_claim_something(self):
        self.refused(["prove", "-"], "this requirement is false",
                     input="param n = 1; require n > 1 and n < 1;"
                     "game G { return 0; } game H { return 1; } claim G ~ H;")
        self.refused(["prove", "-"], "has no claim to prove", input=GUESS)
