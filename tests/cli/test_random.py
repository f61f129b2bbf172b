"""The command line against the naive evaluator, on seeded random games.

GAMES=5000 make test-cli ONLY=Random runs more of them.
"""

import json
import os
from collections import Counter
from fractions import Fraction

from random_games import Generator, program_text, value_text
from reference import Fault, File, interacts
from support import SANITIZED, Case

GAMES = int(os.environ.get("GAMES", 60 if SANITIZED else 400))


def chance_under(witness, weights, attackers):
    """What a side scores against a witness, as docs/witnesses.md reads it."""
    if "event" in witness:
        return sum(weight for (_, result), weight in weights.items()
                   if value_text(result) in witness["event"])
    answers, path = {}, []
    for move in witness["strategy"]:
        path[move["depth"]:] = [(move["attacker"], move["arguments"])]
        answers[tuple(path)] = move["answer"]

    def follows(transcript):
        calls = ()
        for (name, arguments), answer in transcript:
            calls += ((name, value_text(arguments)),)
            if value_text(answer) != answers.get(
                    calls, value_text(attackers[name][0])):
                return False
        return True

    return sum(weight for (transcript, result), weight in weights.items()
               if result == 1 and follows(transcript))


class Random(Case):
    def compare(self, seed):
        program = Generator(seed).program()
        constants, attackers, procs, bodies, actual = program
        path = self.write("random.game", program_text(*program))
        file = File(constants, attackers, procs)
        try:
            left, right = (file.play(body, {"A": actual}) for body in bodies)
            distance = file.distance(left, right)
        except Fault:
            done = self.refused(["check", path], "random.game:")
            self.assertNotRegex(done.stderr, "found|unknown")
            return "fault"
        holds = distance <= Fraction(1, 2)
        [verdict] = self.records("check", path, status=0 if holds else 1)
        self.assertEqual((verdict["distance"], verdict["holds"]),
                         (str(distance), holds))
        witness = verdict["witness"]
        chances = [chance_under(witness, side, attackers)
                   for side in (left, right)]
        self.assertEqual([witness["left"], witness["right"]],
                         [str(chance) for chance in chances])
        self.assertEqual(abs(chances[0] - chances[1]), distance)

        words = ["eval", path, f"G({actual})"]
        [replayed] = self.records(*words, "--attacker", "-",
                                  input=json.dumps(verdict))
        self.assertEqual(replayed["probability"], witness["left"])
        [record] = self.records(*words)
        if interacts(left):
            self.assertEqual((record["min"], record["max"]),
                             (str(-file.advantage({}, left)),
                              str(file.advantage(left, {}))))
            return "attacker"
        self.assertEqual(
            {row["value"]: row["probability"]
             for row in record["distribution"]},
            {value_text(result): str(weight)
             for (_, result), weight in left.items()})
        return "distribution"

    def test_random_games(self):
        kinds = Counter()
        for seed in range(GAMES):
            with self.subTest(seed=seed):
                kinds[self.compare(seed)] += 1
        for kind in ("fault", "attacker", "distribution"):
            self.assertGreater(kinds[kind], GAMES // 20, kinds)
