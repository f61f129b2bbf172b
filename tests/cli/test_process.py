"""Usage, terminals, signals and output that cannot be written."""

import os
import pty
import re
import select
import signal
import subprocess

from support import CLI, EXAMPLES, ROOT, Case

KEY = ROOT / "tests/samples/public-key-1.txt"
ENDLESS = """param n = 10^5;
game G {
  x := 1;
  for i in range(n) { for j in range(n) { x := (x * i + j) % 7; } }
  return x;
}"""


class Usage(Case):
    def test_every_command_has_help(self):
        overview = self.residua("--help").stdout.split("Commands:\n")[1]
        names = re.findall(r"^  (\S+(?: \S+)?)  ", overview.split("\n\n")[0],
                           re.MULTILINE)
        self.assertLessEqual({"check", "eval", "jacobi"}, set(names))
        for name in names:
            text = self.residua(*name.split(), "--help").stdout
            self.assertIn(f"usage: residua {name}", text)
            self.assertIn("--json", text)

    def test_mistakes(self):
        for words, cause in {
            "": "usage:", "chek": "did you mean `check`?", "check": "missing",
            "check a b": "unexpected argument `b`",
            "check a --jsno": "did you mean --json?",
            "check a --set": "needs a value", "check a --json=1": "no value",
            "check a -j 1 --jobs 2": "given twice",
            "check a --max-steps 0": "must be from 1",
            "eval - G --attacker - --claim x": "not an integer",
        }.items():
            with self.subTest(words):
                self.refused(words.split(), cause)

    def test_a_negative_number_is_an_argument(self):
        self.assertEqual(self.residua("jacobi", "-1", "3").stdout, "-1\n")

    def test_an_unknown_game(self):
        self.refused(["eval", EXAMPLES / "bbs.game", "Residuosity(GuesParity)"],
                     "did you mean `GuessParity`?")


class Shell(Case):
    def test_completion(self):
        for words, completed in {
            "ch": "check", "eval --att": "--attacker", "gm d": "decrypt",
            "bbs --format ''": "bits hex raw", "bbs --format = r": "raw",
            "bbs --format =": "bits hex raw", "gm xor --engine g": "gmp",
            "bbs --key ''": "",
        }.items():
            done = self.command(
                "bash", "-c", f'. "$0"; COMP_WORDS=("$1" {words}); '
                "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _residua; "
                'echo "${COMPREPLY[@]}"', ROOT / "packaging/residua.bash", CLI)
            self.assertEqual(done.stdout, completed + "\n", words)

    def test_an_ignored_interrupt_stays_ignored(self):
        os.mkfifo(self.folder / "n")
        with subprocess.Popen(
                [CLI, "jacobi", "2", "@n"], cwd=self.folder,
                stdout=subprocess.PIPE, preexec_fn=lambda: signal.signal(
                    signal.SIGINT, signal.SIG_IGN)) as child:
            # This open returns once the command is reading.
            with open(self.folder / "n", "w") as pipe:
                child.send_signal(signal.SIGINT)
                pipe.write("15")
            self.assertEqual(child.stdout.read(), b"1\n")
            self.assertEqual(child.wait(), 0)


class Output(Case):
    COMMANDS = [["jacobi", "2", "15"], ["--help"],
                ["check", EXAMPLES / "broken.game", "--json"],
                ["check", EXAMPLES / "bbs.game", "--set", "p=3..20", "-j", "2"]]

    def fails_to_write(self, cause, **options):
        for words in self.COMMANDS:
            done = self.residua(*words, status=2, **options)
            self.assertIn(f"cannot write to standard output: {cause}",
                          done.stderr)

    def test_a_full_disk(self):
        with open("/dev/full", "w") as full:
            self.fails_to_write("No space left", stdout=full)

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for words in [*self.COMMANDS,
                      ["bbs", "--modulus", 77, "--seed", 2, "--bits", 10 ** 6],
                      ["gm", "encrypt", "--key", KEY, KEY],
                      ["gm", "encrypt", "--key", KEY, KEY, "-o", "/dev/stdout"],
                      ["prime", 7, "--save-cert", "/dev/stdout"]]:
            done = self.residua(*words, status=2, stdout=writer)
            self.assertEqual(done.stderr, "")

    def test_no_output_at_all(self):
        self.fails_to_write("", preexec_fn=lambda: os.close(1))


class Terminal(Case):
    def start(self, *words):
        self.screen, device = pty.openpty()
        self.addCleanup(os.close, self.screen)
        # A background job inherits an ignored Ctrl-C, unlike a user's command.
        self.process = subprocess.Popen(
            [CLI, *map(str, words)], stdin=device, stdout=device, stderr=device,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(self.process.wait)
        self.addCleanup(self.process.kill)
        os.close(device)

    def read(self, until=None):
        seen = b""
        while not (until and re.search(until, seen)):
            self.assertTrue(select.select([self.screen], [], [], 120)[0])
            try:
                seen += os.read(self.screen, 4096)
            except OSError:
                self.assertIsNone(until, seen)
                break
        return seen.decode().replace("\r\n", "\n")

    def test_probabilities_get_bars(self):
        self.start("eval", self.write(
            "a.game", "game G { x <$ [0, 1, 1]; return x; }"), "G")
        self.assertIn(f"0  1/3  {'█' * 15}\n1  2/3  {'█' * 30}\n", self.read())

    def test_a_long_attacker_is_cut_short(self):
        self.start("check", EXAMPLES / "attacks/chained_iv.game")
        self.assertTrue(self.read().endswith("--json has every move\n"))

    def test_equal_answers_are_grouped(self):
        self.start("check", EXAMPLES / "broken.game")
        self.assertIn("    on Guess(0, 0) or Guess(1, 1): answer 0\n"
                      "    on any other call of Guess: answer 1\n", self.read())

    def test_the_attack_on_two_feistel_rounds_fits_a_screen(self):
        self.start("check", EXAMPLES / "textbook/feistel.game")
        # The left halves of the results differ as those of the blocks do.
        self.assertRegex(self.read(), re.escape(
            "      on [2, 0], [2, 1], [2, 2] or [2, 3]: call Encipher([1, 0])\n"
            "        on [3, 0], [3, 1], [3, 2] or [3, 3]: answer 1\n"
            "        otherwise: answer 0\n") + "(.*\n){3}.*holds")

    def shares(self, text, line):
        """The first three different shares that are shown for that line."""
        self.start("eval", self.write("a.game", text), "G",
                   "--max-steps", 10 ** 15)
        shown = []
        while len(set(shown)) < 3:
            seen = self.read(until=rb"% done at line \d+, \d+ s\x1b\[K$")
            shown += [int(share) for share in
                      re.findall(rf", (\d+)% done at line {line},", seen)]
        self.process.kill()
        return shown

    def test_the_share_done_of_the_outermost_pass_rises(self):
        for name, text in {
            "a draw": """game G {
                x <$ range(1000);
                y <$ range(1000); z <$ range(200);
                return len([x, y, z]) * x * y * z % 7;
            }""",
            "a loop": """game G { x := 0;
                for _ in range(3000) {
                  b <$ range(200); x := (x * x + b) % 1009;
                }
                return x;
            }""",
            "a loop whose states never merge": """game G { x := 0;
                for _ in range(28) {
                  b <$ [0, 1]; x := 2 * x + b;
                }
                return x % 3;
            }""",
            "the answers to a call": """attacker A -> range(5000); game G {
                a <- A();
                x <$ range(50000);
                return len([a, x]) * a * x % 7 == 1;
            }""",
        }.items():
            with self.subTest(name):
                shown = self.shares(text, 2)
                if name != "a loop whose states never merge":
                    self.assertEqual(shown, sorted(shown))
                self.assertLessEqual(max(shown), 100)

    def test_progress_shows_and_ctrl_c_cancels(self):
        for more in ([], ["--set", "n=100000..100003", "--jobs", "2"]):
            self.start("eval", self.write("a.game", ENDLESS), "G",
                       "--max-steps", 10 ** 15, *more)
            self.read(until=rb", \d+ s")
            self.process.send_signal(signal.SIGINT)
            self.assertEqual(self.read().count("cancelled"), 1)
            self.assertEqual(self.process.wait(), 3)
