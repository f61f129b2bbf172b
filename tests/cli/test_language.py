"""The corners of the language, and what is said about each mistake."""

from support import Case

VALUES = {
    "-2 ^ 2": "-4",
    "2 ^ 3 ^ 2": "512",
    "[-7 // 2, -7 % 2, 7 // -2, 7 % -2]": "[-4, 1, -4, -1]",
    "1 + 2 xor 3 * 4 == 15": "1",
    "not 1 == 2 and 2 not in [1]": "1",
    "true or 1 // 0": "1",
    "if false then 1 // 0 else 5": "5",
    "[0X1f, 0xAB, 010, +7, 1\\\n  2,]": "[31, 171, 10, 7, 12]",
    "[range(5)[-2:], range(5)[:99], range(5)[3:1], [1][:]]":
        "[[3, 4], [0, 1, 2, 3, 4], [], [1]]",
    "[[x for x in range(x)] for [x, _] in [[1, 0], [2, 0]] if x > 0]":
        "[[0], [0, 1]]",
    "[c for c in range(c)] ++ [c]": "[0, 1, 2]",
    "bitstrings(2)": "[[0, 0], [0, 1], [1, 0], [1, 1]]",
    "[1 | 6 xor 3 & 1 << 1 + 0, -5 >> 1, -1 & 6, 1 | 2 == 3]": "[5, -3, 6, 1]",
    "[[x, y] for x in range(3) if x < 2 if x for y in range(x + 1)]":
        "[[1, 0], [1, 1]]",
    "[min([3, 1]), max(1, 5, 2), abs(-4), isqrt(17)]": "[1, 5, 4, 4]",
    "[product([1, 2], [3]), product(), tuples([7], 2)]":
        "[[[1, 3], [2, 3]], [[]], [[7, 7]]]",
    "[bits(6, 4), bits(-1, 2), number([1, 1, 0])]": "[[0, 1, 1, 0], [1, 1], 6]",
    # The product {57} * {83} = {c1} of FIPS 197.
    "gfmul(0x57, 0x83, 0x11b)": "193",
    "[order(2, 7), powers(2, 7)]": "[3, [1, 2, 4]]",
    "[{}, {} == [], len({}), keys({})]": "[{}, 0, 0, []]",
}

# The body of a game, with @ where the caret must stand, and the message.
BODIES = {
    "x @= 1; return x;": "write `:=` to assign",
    "return 1 @= 1;": "write `==` to compare",
    "return 1 @&& 1;": "write `and`",
    "return 1 @|| 1;": "`++` to join lists, or `or`",
    "return 5 @mod 2;": "write `%`",
    "return @!1;": "write `not`",
    "return 2 @** 3;": "write `^`",
    "return 4 @/ 2;": "write `//`",
    "return 1 @≤ 2;": "write `<=`",
    "x := 1@\n  return x;": "expected `;`",
    "x := [1]@\n  [y] := x; return y;": "expected `;`",
    "return 1@ ": "expected `;`",
    "return 1 < 2 @< 3;": "do not chain",
    "x := 1; return x@<-1;": "write `a < -1`",
    "return @1e9;": "scientific notation",
    "return 1@,000;": "thousands separator",
    "return 1@,500;": "thousands separator",
    "return [1@,000];": "thousands separator",
    "return @1.5;": "decimal point",
    "return @0x;": "not an integer",
    "seed := 1; return @sede;": "did you mean `seed`?",
    "return @jacoby(1, 3);": "did you mean `jacobi`?",
    "return @True;": "did you mean `true`?",
    "x <- @Gess(); return x;": "did you mean `Guess`?",
    "@retrun 1;": "did you mean `return`?",
    "return @later;": "used before it is declared",
    "for i in [1] { x := @y; } return 1;": "unknown variable",
    "return [x for x in [1]] ++ [@x];": "unknown variable",
    "@c := 1; return c;": "cannot assign to the constant `c`",
    "[x, @x] := [1, 2]; return x;": "stands twice",
    "return @gcd(1);": "takes 2 arguments, not 1",
    "x <- @P(); return x;": "takes 1 argument, not 0",
    "return 1 + @P(1);": "write `x <- P(...);`",
    "return @P(1) + 1;": "an expression cannot call",
    "x <- @range(2); return x;": "write `<$` to sample",
    "x <- @G(); return x;": "nothing recurses",
    "return 1 @if 1 else 2;": "if c then a else b",
    "x <$ @{0,1}; return x;": "write `[0, 1]`",
    "x <$ @{0,1}^c; return x;": "write `bitstrings(n)`",
    "return @{1: 2};": "set its entries",
    "return 1 @^^ 1;": "write `xor`",
    "return 1 @⊕ 1;": "write `xor`",
    "return 1 @∈ [1];": "write `in`",
    "x @←$ [1]; return x;": "write `<$`",
    "x @← 1; return x;": "`<-`, `<$` or `:=`",
    "@assert c == 1; return 1;": "there is no `assert`",
    "@abort; return 1;": "there is no `abort`",
    "T := {}; return T@[1];": "there is no key 1 in {}",
    "l := [0]; l@[1] := 2; return l;": "index 1 is out of range for [0]",
    "x := 1; x@[0] := 2; return x;": "setting an entry needs a map",
    "l := [0]; l[0@:1] := [2]; return l;": "a slice cannot be assigned",
    "@T[0] := 1; return 1;": "unknown variable `T`",
    "return @min();": "takes at least 1 argument, not 0",
    "return @max([]);": "non-empty list",
    "F <$ function([1]); return @F;": "can only be called or passed on",
    "F <$ function([1]); @F := 1; return 1;": "both a value and a thing",
    "F <$ function([1]); return Guess(@F);": "shown to an attacker",
    "F <$ function([1]); @return F.inverse(1);": "cannot be called",
    "F <$ permutation([1]); return F.@back(1);": "one member, `inverse`",
    "@F <$ permutation([1, 1]); return 1;": "without repeats",
    "F <$ permutation([1]); @return F(2);": "outside its domain, on 2",
    "@[F] <$ function([1]); return 1;": "a name of its own",
    "P(1); @P <$ function([1]); return 1;": "rename one of them",
    "if c { @oracle O() { } } return 1;": "not inside `if` or `for`",
    "oracle O() { @oracle Q() { } } return 1;": "not inside another oracle",
    "oracle O() { @O(); } return 1;": "nothing recurses",
    "@O(); oracle O() { } return 1;": "used before it is declared",
    "oracle O() { } oracle @O() { } return 1;": "already names something",
    "oracle O(x@) { } return 1;": "expected `in`",
    "n := 1; oracle O() limit @n { } return 1;": "not the variable `n`",
    "oracle O() { return @x; } x := 1; return x;": "unknown variable",
    "oracle O() { x := 1; } return @x;": "unknown variable",
    "oracle O() { } return @O(1);": "takes 0 arguments, not 1",
    "oracle O(x in [1]) { } @return O(2);": "outside its domain",
    "oracle @O() limit -1 { } return 1;": "is negative: -1",
    "oracle O() { } @return Guess() with O;": "needs a `limit`",
    "oracle O() limit 1 { } @return Guess() with O, O;": "both called `O`",
    "oracle O() limit 1 { } return P(1) @with O;": "only an attacker",
    "return Guess() with @P;": "expected an oracle or library",
    "x := 1; @": "without a `return`",
    "x <$ [0, 1]; return 7 @// x;": "division by zero: 7 // 0",
    "x <- Guess(); return [0]@[x];": "index 1 is out of range for [0]",
    "@x <$ []; return x;": "list is empty",
    "@x <$ 3; return x;": "expected a list, but got 3",
    "@if 2 { return 1; } return 0;": "truth value, 0 or 1, but got 2",
    "@[x, y] := [1]; return x;": "does not match the value [1]",
    "return @jacobi(1, 4);": "n odd and positive, but got 1 and 4",
    "return [1] @+ [2];": "`++` joins lists",
    "b <$ [0, 1]; if b { x := 1; } return @x;": "`x` has no value here",
}

FILES = {
    "const c = 1; const @c = 2;": "already declared, as a const on line 1",
    "const c @:= 1;": "written with `=`",
    "@gaem G { return 1; }": "did you mean `game`?",
    "game G { return 1;\n@game H { return 1; }": "expected `}` before `game`",
    "game G { return 1;@": "found the end of the text",
    "game Coin { return 1; } claim Coin ~ @Con;": "did you mean `Coin`?",
    "game G(A) { return 1; } claim @G ~ G;": "takes 1 argument in paren",
    "game G { return 1; } claim G @== G;": "write `~`",
    "game G { return 1; } claim G ~ G within 1 @/ 0;": "division by zero",
    "game G { return 1; } claim G ~ G within (1 @/ 2) % 2;":
        "an integer is needed",
    "require @1 > 2; game G { return 1; } claim G ~ G;":
        "requirement is false",
    "attacker A -> [0, 2]; game G { x <- A(); return x; } claim @G ~ G;":
        "this one returns 2",
    "# café\n\tconst @é = 1;": "U+00E9",
}

LIBRARIES = {
    "library K { @return 1; }": "a library returns nothing",
    "proc Q() { return @L.O(0); }": "pass the library to `Q`",
    "proc Q() { @oracle O() { } }": "not inside a proc",
    "@oracle O() { }": "inside a game or a library",
    "game H { return L.@Q(0); }": "no oracle `Q`; it has O",
    "game H { return @L(); }": "call one of its oracles",
    "game H(K) { @return K.Q(); } claim H(L) ~ G;": "no oracle `Q`",
    "game H { L.O(0); @return L.O(1); } claim H ~ G;": "than its limit of 1",
    "game H(K) { return K(); } claim H(@G) ~ G;": "cannot be an argument",
    "game H(K) { return K(); } claim H(@1) ~ G;": "must be a thing to call",
    "game H(x) { return x; } claim H(@A) ~ G;": "needs a value here",
    "game H(K) { @return K() with L; } proc Q() { return 1; } claim H(Q) ~ G;":
        "only an attacker",
    "proc Q(R) { @return R(R); } game H { return Q(Q); } claim H ~ G;":
        "nest too deeply",
    "library K { oracle O(x in [0, 1]) limit 2 { } } claim L ~ @K;":
        "right: arguments in [0, 1] (2 in all), limit 2",
    "library K { } claim L ~ @K;": "right: no such oracle",
    "fun f(x) = @f(x);": "nothing recurses",
    "fun f(x) = x; const y = @f();": "takes 1 argument, not 0",
    "primitive fun f() -> [0] = 1; const y = @f(); claim G ~ G;":
        "not in its list: 1",
    "primitive fun f() @= 1;": "list of the primitive's results",
    "proc Q() { return A(); } primitive proc R() -> [0] { return @Q(); }":
        "cannot reach an attacker",
    "primitive proc @R(F) -> [0] { return F(); }": "takes values",
    "claim Pr[G] @< 1;": "`<=`, `>=` or `==`",
    "claim Pr[G] @* Pr[G] <= 1;": "multiplied or divided by a constant",
    "claim @abs(Pr[G]) >= 1;": "only the whole left side of `<=`",
    "claim Pr[G @== 1] <= 1;": "the chance that G returns 1",
    "claim G ~ G within @Pr[G];": "only in a comparison",
    "refute G ~ G @~ G;": "not a chain",
    "assume S: G ~ G; claim G ~ G @by S;": "only a hop of a `theorem`",
    "assume S: G ~ G @within 1;": "has no bound",
    "game H(x) { return x; } assume S(n): H(@n + 1) ~ G;": "stand alone",
    "theorem T { G ~ G by @S }": "unknown assumption `S`",
    "theorem T { G ~ G } theorem @T { G ~ G }": "already a theorem",
    "secret @G;": "expected a param or const",
    "const n = 1; secret n; public @n;": "both secret and public",
}

# Files of release 0.1.0 that use later words, or one name in two roles, as G
# returns 7.
OLD_FILES = [
    "const Pr = [7]; game G { return Pr[0]; }",
    "game G { oracle := 3; limit := 4; with := 0; fun := [0];"
    " return oracle + limit + with + fun[0]; }",
    "proc max(a, b) { return a + b; } game G { x <- max(3, 4); return x; }",
    "proc len(l) { return 0; } game G { return len(range(7)); }",
    "const function = [7]; game G { x <$ function; return x; }",
    "proc P(x) { return x + 1; } game G { P <- P(5); P <- P(P); return P; }",
    "proc P(x) { return x + 1; } proc Q(P) { y <- P(P); return y; }"
    " game G { x <- Q(6); return x; }",
]

BOUNDS = {"1 / 2 + 1 / 3": "5/6", "(1 / 2) ^ 3 * 2": "1/4", "7 // 2 / 6": "1/2",
          "-(1 / 2) + 1": "1/2", "if 1 < 2 then 1 / 4 else 1": "1/4",
          "1 / 2 ^ 70": f"1/{2 ** 70}"}


class Language(Case):
    def outcomes(self, text, game="G"):
        [record] = self.records("eval", "-", game, input=text)
        return [(row["value"], row["probability"])
                for row in record["distribution"]]

    def test_values(self):
        for expression, value in VALUES.items():
            with self.subTest(expression):
                self.assertEqual(self.outcomes(
                    f"const c = 2; game G {{ return {expression}; }}"),
                    [(value, "1")])

    def test_a_variable_may_be_assigned_further_down_its_loop(self):
        self.assertEqual(self.outcomes("""game G {
            for i in range(2) { if i == 1 { return x; } x <$ [4, 5, 5]; }
        }"""), [("4", "1/3"), ("5", "2/3")])

    def test_words_of_declarations_and_functions_can_name_variables(self):
        self.assertEqual(self.outcomes("""game G {
            game := [1, 2]; sum := sum(game); claim := sum + 1; return claim;
        }"""), [("4", "1")])

    def test_old_files_keep_their_meaning(self):
        for text in OLD_FILES:
            with self.subTest(text):
                self.assertEqual(self.outcomes(text), [("7", "1")])
        self.assertEqual(self.outcomes(
            "proc P(x) { return x + 1; }"
            "game G(A) { A <- A(5); A <- A(A); return A; }", "G(P)"),
            [("7", "1")])

    def test_a_value_given_to_a_game_hides_a_constant(self):
        self.assertEqual(self.outcomes(
            "const a = 5; proc P(x) { return x; }"
            "game G(a) { y <- P(a); return y + a; }", "G(6)"), [("12", "1")])

    def test_entries_nest_and_maps_print_by_key(self):
        self.assertEqual(self.outcomes("""game G {
            T := {}; T[[0]] := [1, 2]; T[5] := {}; T[5][1] <$ [8];
            T[[0]][-1] := 3; return T;
        }"""), [("{5: {1: 8}, [0]: [1, 3]}", "1")])

    def test_a_param_may_be_set_to_a_map(self):
        [record] = self.records("eval", "-", "G", "--set", "T={2: 0, 1: [5]}",
                                input="param T = {}; game G { return T[1]; }")
        self.assertEqual((record["params"], record["distribution"][0]["value"]),
                         ({"T": "{1: [5], 2: 0}"}, "[5]"))

    def test_each_use_is_a_new_instance(self):
        text = """library Counter(start) {
            n := start; oracle Next() { n := n + 1; return n; }
        }
        game G(A, B) {
            A.Next(); a <- A.Next(); b <- B.Next();
            Counter(5).Next(); c <- Counter(5).Next(); return [a, b, c];
        }"""
        self.assertEqual(self.outcomes(text, "G(Counter(0), Counter(1 - 1))"),
                         [("[2, 1, 7]", "1")])
        self.refused(["eval", "-", "G(Counter(0), Counter(1 // 0))"],
                     "<game>:1:25: division by zero", input=text)

    def test_funs_that_double_are_refused_before_they_are_copied(self):
        funs = "".join(f"fun f{i + 1}(x) = f{i}(x) + f{i}(x);"
                       for i in range(99))
        self.refused(["check", "-"], "make a large `fun` a `proc`",
                     input="fun f0(x) = x;" + funs)

    def test_bounds(self):
        for bound, value in BOUNDS.items():
            with self.subTest(bound):
                [record] = self.records("check", "-", input=(
                    f"game G {{ return 1; }} claim G ~ G within {bound};"))
                self.assertEqual(record["bound"], value)

    def refuses(self, marked, message):
        before = marked[:marked.index("@")].split("\n")
        text = marked.replace("@", "")
        indent = "".join(c if c == "\t" else " " for c in before[-1])
        with self.subTest(marked):
            self.refused(
                ["check", self.write("bad.game", text).name], message,
                f"bad.game:{len(before)}:{len(before[-1]) + 1}: ",
                f"\n  {text.splitlines()[len(before) - 1]}\n  {indent}^\n")

    def test_mistakes_in_a_game(self):
        for body, message in BODIES.items():
            self.refuses("const c = 1; attacker Guess -> [0, 1];\n"
                         "proc P(x) { return x; }\n"
                         f"game G {{ {body}}}\n"
                         "const later = 1; claim G ~ G;", message)

    def test_mistakes_in_a_file(self):
        for text, message in FILES.items():
            self.refuses(text, message)

    def test_mistakes_with_libraries_and_claims(self):
        for text, message in LIBRARIES.items():
            self.refuses("attacker A -> [0, 1]; game G { return 1; }\n"
                         "library L { oracle O(x in [0, 1]) limit 1 { } }\n"
                         + text, message)
