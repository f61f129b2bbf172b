"""How close the bounds of residua cost come to the worst run."""

from support import Case

# The body of a proc, and the calls of its worst run.
WORST_CALLS = {
    "for i in range(4) { for j in range(i) { _ <- A(j); } }": 6,
    "for i in range(5) { if i % 2 == 1 { _ <- A(i); } }": 2,
    "for size in sizes { for _ in range(size) { _ <- A(0); } }": 8,
    "if x { g <- A(0); return g; } _ <- A(1);": 1,
    "i <$ range(9); for b in bbs_rec(77, i, x) { _ <- A(b); }": 8,
    "l := []; for _ in range(3) { l := l ++ [x]; }"
    " for v in l { _ <- A(v); }": 3,
    "for i in range(2 ^ 80) { g <- A(i); if g { return 1; } }": 2 ** 80,
    "if len(sizes) > 5 and 0 { _ <- A(0); }": 0,
}


class CostBounds(Case):
    def test_the_bound_is_the_worst_run(self):
        for body, calls in WORST_CALLS.items():
            with self.subTest(body):
                [record] = self.records(
                    "cost", "-", "P",
                    input="const sizes = [1, 2, 5]; attacker A -> [0, 1];"
                          f" proc P(x) {{ {body} return 0; }}")
                self.assertEqual(record["calls"], {"A": str(calls)})
