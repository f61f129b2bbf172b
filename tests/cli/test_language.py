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
}

# The body of a game, with @ where the caret must stand, and the message.
BODIES = {
    "x @= 1; return x;": "write `:=` to assign",
    "return 1 @= 1;": "write `==` to compare",
    "return 1 @&& 1;": "write `and`",
    "return 1 @|| 1;": "write `or`",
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
    "return @P(1);": "write `x <- P(...);`",
    "@P(1); return 1;": "write `_ <- P(...);`",
    "x <- @range(2); return x;": "write `<$` to sample",
    "x <- @G(); return x;": "nothing recurses",
    "return 1 @if 1 else 2;": "if c then a else b",
    "x := 1; @": "without a `return`",
    "x <$ [0, 1]; return 7 @// x;": "division by zero: 7 // 0",
    "x <- Guess(); return [5]@[x];": "index 1 is out of range for [5]",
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
    "game G(A) { return 1; } claim @G ~ G;": "takes 1 proc or attacker",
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

BOUNDS = {"1 / 2 + 1 / 3": "5/6", "(1 / 2) ^ 3 * 2": "1/4", "7 // 2 / 6": "1/2",
          "-(1 / 2) + 1": "1/2", "if 1 < 2 then 1 / 4 else 1": "1/4",
          "1 / 2 ^ 70": f"1/{2 ** 70}"}


class Language(Case):
    def outcomes(self, text):
        [record] = self.records("eval", "-", "G", input=text)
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
