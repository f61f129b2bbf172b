"""Times the checker of games beside its peers, and prints a Markdown table.

Arguments pick rows by name. Times are wall-clock; memory is the peak resident
size of the largest process. Every answer is checked. If BASELINE names another
build of the command, the rows whose files it can read are timed with it too.
"""

import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

from chains import chain

HERE = Path(__file__).parent
CLI = "build/bin/residua"
BASELINE = os.environ.get("BASELINE")
BBS = ["check", "tests/samples/bbs-1.game", "--json"]
Row = tuple[str, "Run", str]


class Run(NamedTuple):
    output: str
    seconds: float
    megabytes: float

    def records(self) -> list[Any]:
        return [json.loads(line) for line in self.output.splitlines()]


def once(words: list[str], statuses: tuple[int, ...]) -> Run:
    # GNU time, since a child of Python starts with Python's own peak.
    with tempfile.NamedTemporaryFile("r") as peak:
        started = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", "-o", peak.name, *words],
                              capture_output=True, text=True)
        seconds = time.perf_counter() - started
        require(done.returncode in statuses, f"{words} failed: {done.stderr}")
        kibibytes = int(peak.read().split()[-1])
        return Run(done.stdout, seconds, kibibytes * 1024 / 1e6)


def measure(*words: object, times: int = 1,
            statuses: tuple[int, ...] = (0,)) -> Run:
    """The run of median time."""
    runs = [once([str(word) for word in words], statuses) for _ in range(times)]
    middle = statistics.median_low(run.seconds for run in runs)
    return next(run for run in runs if run.seconds == middle)


def require(condition: bool, problem: str = "a wrong answer") -> None:
    if not condition:
        sys.exit(f"bench: {problem}")


def chances(run: Run) -> dict[str, Fraction]:
    return {row["value"]: Fraction(row["probability"])
            for row in run.records()[0]["distribution"]}


def require_hops(run: Run, count: int) -> None:
    require([record["distance"] for record in run.records()
             if "claim" in record] == ["0"] * count)


def compared(run: Run, *words: object, times: int = 1) -> str:
    if not BASELINE:
        return ""
    other = measure(BASELINE, *words, times=times)
    return f"{other.seconds / run.seconds:.1f}x as fast as the baseline"


def beside_webppl(work: str, name: str, ours: Run,
                  remark: str = "") -> Iterator[Row]:
    yield work, ours, remark or "exact"
    webppl = measure("build/bench/node_modules/.bin/webppl",
                     HERE / f"{name}.wppl")
    estimate, seconds = map(float, webppl.output.split()[:2])
    require(math.isclose(estimate, chances(ours)["1"], rel_tol=1e-6))
    yield ("the same in WebPPL, without start-up",
           webppl._replace(seconds=seconds),
           f"we are {seconds / ours.seconds:.1f}x faster")


def evaluate(name: str, game: str, times: int = 3) -> Run:
    return measure(CLI, "eval", HERE / f"{name}.game", game, "--json",
                   times=times)


def cubic() -> Iterator[Row]:
    yield from beside_webppl("a cubic mod 173, 5.2 million paths", "cubic",
                             evaluate("cubic", "Cubic", times=5))


def product() -> Iterator[Row]:
    ours = evaluate("product", "Product")
    chance = chances(ours)["1"]
    yield from beside_webppl(
        "x*y % 173 == z", "product", ours,
        compared(ours, "eval", HERE / "product.game", "Product", times=3))
    loop = measure("build/bench/product", times=3)
    wins, seconds = map(float, loop.output.split())
    require(Fraction(int(wins), 173 ** 3) == chance)
    yield ("the same as a plain C loop", loop._replace(seconds=seconds),
           f"we are {ours.seconds / seconds:.0f}x slower")


def coins() -> Iterator[Row]:
    words = ["eval", HERE / "coins.game", "Heads", "--json"]
    run = measure(CLI, *words, times=5)
    require(chances(run) == {str(k): Fraction(math.comb(1000, k), 2 ** 1000)
                             for k in range(1001)})
    yield "the sum of 1,000 coins", run, compared(run, *words, times=5)


def dice() -> Iterator[Row]:
    sides = (20, 20, 18, 16, 12, 10, 8, 6)
    ways = [1]
    for n in sides:
        ways = [sum(ways[max(0, total - n + 1):total + 1])
                for total in range(len(ways) + n - 1)]
    run = evaluate("dice", "Dice")
    require(chances(run)["1"] == Fraction(sum(ways[60:]), math.prod(sides)))
    yield "eight dice in one sum", run, ""


def batches() -> Iterator[Row]:
    run = evaluate("batches", "Quota")
    short = sum(math.comb(2000, k) * 19 ** (2000 - k) for k in range(100))
    require(chances(run)["0"] == Fraction(short, 20 ** 2000))
    yield "a looping proc, called in a test 30 times", run, ""


def unmerged() -> Iterator[Row]:
    words = ["eval", HERE / "unmerged.game", "Walk", "--json"]
    run = measure(CLI, *words)
    require(chances(run)["0"] == Fraction(2 ** 24 // 3 + 1, 2 ** 24))
    yield ("a loop of 24 coins whose states never merge", run,
           compared(run, *words))


def guesses() -> Iterator[Row]:
    for work, name, game, chance in (
        ("four tries at one of 32 values", "tries", "Search", Fraction(4, 32)),
        ("a last guess among 2^18", "guess", "Recovery", Fraction(4, 2 ** 18)),
    ):
        run = evaluate(name, game)
        require(Fraction(run.records()[0]["max"]) == chance)
        yield work, run, ""


def oracles() -> Iterator[Row]:
    """Each claim must come out as its file expects, or the command fails."""
    for name, settings in (("switching", "size=8,q=4"), ("cpa", "n=3,q=3"),
                           ("feistel", "n=2,q=2"),
                           ("even_mansour", "n=3,data=2")):
        run = measure(CLI, "check", f"examples/textbook/{name}.game", "--json",
                      "--set", settings)
        distances = [r["distance"] for r in run.records() if "distance" in r]
        if name == "switching":
            repeats = 1 - Fraction(math.perm(8, 4), 8 ** 4)
            require(str(repeats) in distances)
        yield (f"{name}.game at {settings.replace(',', ', ')}", run,
               f"distances {', '.join(distances)}")


def gm() -> Iterator[Row]:
    words = ["check", "tests/samples/gm-1.game", "--json",
             "--set", "p=103,q=107"]
    run = measure(CLI, *words, times=3)
    require_hops(run, 3)
    yield "gm.game at p=103, q=107", run, compared(run, *words, times=3)


def bbs() -> Iterator[Row]:
    words = [*BBS, "--set", "p=1019,q=1031,length=8"]
    small = measure(CLI, *words)
    require_hops(small, 9)
    yield ("bbs.game at p=1019, q=1031, length=8: a million seeds", small,
           compared(small, *words))
    large = measure(CLI, *BBS, "--set", "p=3251,q=3259,length=8",
                    *[f"--max-{limit}={10 ** 12}"
                      for limit in ("steps", "states", "size")])
    require_hops(large, 9)
    yield ("bbs.game at p=3251, q=3259, length=8", large,
           f"{3250 * 3258 / (1018 * 1030):.1f}x the seeds in "
           f"{large.seconds / small.seconds:.1f}x the time")


def jobs() -> Iterator[Row]:
    words = [CLI, *BBS, "--set", "p=3..140", "--set", "q=3..140"]
    one, two = (measure(*words, "--jobs", count, times=3) for count in (1, 2))
    require(one.output == two.output)
    sets = sum(record.get("claim") == 1 for record in one.records())
    yield (f"a sweep of {sets} parameter sets", one,
           compared(one, *words[1:]))
    yield ("the same with `--jobs 2`", two,
           f"{one.seconds / two.seconds:.2f}x faster, same output")


def prove_examples() -> Iterator[Row]:
    for path in sorted(Path("examples").rglob("*.game")):
        run = measure(CLI, "prove", path, "--json", statuses=(0, 1))
        counts = Counter(record["status"] for record in run.records()
                         if "status" in record)
        yield (f"`prove` of {path.relative_to('examples')}", run,
               ", ".join(f"{n} {name}" for name, n in sorted(counts.items())))


def prove_chain() -> Iterator[Row]:
    with tempfile.NamedTemporaryFile("w", suffix=".game") as file:
        file.write(chain(hops=100, statements=30))
        file.flush()
        run = measure(CLI, "prove", file.name, "--json")
    require([record["status"] for record in run.records()] == ["proved"] * 100)
    yield "`prove` of a chain of 100 hops of 30 statements", run, ""


def startup() -> Iterator[Row]:
    run = measure(CLI, "jacobi", "2", "15")
    require(run.output == "1\n")

    # Timed apart, since the wrapper of `once` would take as long again.
    def start(command: str) -> float:
        return timeit.timeit(
            lambda: subprocess.run([command, "jacobi", "2", "15"],
                                   stdout=subprocess.DEVNULL, check=True),
            number=1)

    turns = [(start(CLI), start(BASELINE or CLI)) for _ in range(201)]
    ours, other = map(statistics.median, zip(*turns))
    yield ("`residua jacobi 2 15`, whole process", run._replace(seconds=ours),
           f"{other / ours:.2f}x as fast as the baseline" if BASELINE else "")


def main(names: list[str]) -> None:
    print("| Work | Time | Peak memory | Remark |\n| --- | --- | --- | --- |")
    for rows in (cubic, product, coins, dice, batches, unmerged, guesses,
                 oracles, gm, bbs, jobs, prove_examples, prove_chain, startup):
        if names and rows.__name__ not in names:
            continue
        for work, run, remark in rows():
            taken = (f"{run.seconds * 1000:.1f} ms" if run.seconds < 0.1
                     else f"{run.seconds:.2f} s")
            print(f"| {work} | {taken} | {run.megabytes:.0f} MB | {remark} |",
                  flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
