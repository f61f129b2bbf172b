"""Symbols, powers, roots and the Facts, against their definitions."""

import math
import random
import unittest

from support import SANITIZED, Case

ENGINES = "kernel", "gmp", "both"
TWO_ADIC = 3 * 2 ** 189 + 1
UNPROVED = 2 ** 1024 - 105


def line(numbers):
    return " ".join(map(str, numbers)) + "\n"


class Numbers(Case):
    def prints(self, text, *words, status=0):
        for engine in ENGINES:
            done = self.residua(*words, "--engine", engine, status=status)
            self.assertEqual(done.stdout, text, (words, engine))

    def test_symbols_that_others_got_wrong(self):
        for command, a, n, symbol in [
                ("jacobi", -1, 3, -1), ("jacobi", 0, 1, 1),
                ("jacobi", 3, 15, 0), ("jacobi", 2, 15, 1),
                ("legendre", -2, 11, 1), ("legendre", 14, 7, 0),
                ("kronecker", 0, 0, 0), ("kronecker", -1, 0, 1),
                ("kronecker", 3, 2, -1), ("kronecker", -1, -1, -1),
                ("kronecker", 0, -1, 1), ("kronecker", 6, 4, 0),
                ("kronecker", 3, 2 ** 64, 1), ("kronecker", 3, 2 ** 65, -1)]:
            self.prints(f"{symbol}\n", command, a, n)

    def test_moduli_outside_the_domain(self):
        for n in 0, 2, 14, -3:
            self.refused(["jacobi", 1, n], "kronecker")
        for p in 9, 1, 0, -7, 561:
            self.refused(["legendre", 4, p], "not prime", "jacobi")
            self.refused(["sqrt", 4, p], "not prime")
            self.refused(["sqrt", 4, 7, p], "not prime")
            self.refused(["residue", 4, p], "not prime")
        self.refused(["legendre", 1, 2], "odd prime")
        self.refused(["sqrt", 5, 21], "not prime")
        self.refused(["sqrt", 4, (2 ** 127 - 1) ** 2], "not prime")
        self.refused(["sqrt", 4, 7, 7], "distinct")
        self.refused(["sqrt", 4, 5, 7, "--principal"], "Blum")
        self.refused(["powmod", 2, -1, 7], "invmod")
        self.refused(["powmod", 2, 1, 0], "positive")
        self.refused(["invmod", 2, -7], "positive")
        self.refused(["jacobi", 2, 15, "--engine", "fast"], "kernel, gmp or")

    def test_powers_and_inverses(self):
        chance = random.Random(4)
        for bits in 1, 31, 33, 63, 600, 2048:
            a, e = -chance.getrandbits(bits), chance.getrandbits(bits)
            n = chance.getrandbits(bits) + 1
            self.prints(line([pow(a, e, n)]), "powmod", a, e, n)
            if math.gcd(a, n) == 1:
                self.prints(line([pow(a, -1, n)]), "invmod", a, n)
        self.prints("0\n", "powmod", 0, 0, 1)
        self.prints("", "invmod", 6, 9, status=1)

    def test_every_root_modulo_small_numbers(self):
        for primes in [2], [17], [2, 3], [3, 7]:
            n = math.prod(primes)
            for a in range(-1, n):
                roots = [x for x in range(n) if (x * x - a) % n == 0]
                self.prints(line(roots) if roots else "", "sqrt", a, *primes,
                            status=0 if roots else 1)
                residue = bool(roots) and math.gcd(a, n) == 1
                self.prints(line([int(residue)]), "residue", a, *primes,
                            status=1 - residue)

    def test_principal_roots(self):
        self.prints("9\n", "sqrt", 4, 7, 11, "--principal")
        self.prints("", "sqrt", 76, 7, 11, "--principal", status=1)

    def test_roots_when_many_twos_divide_p_minus_one(self):
        for p in TWO_ADIC, 2 ** 224 - 2 ** 96 + 1:
            x = 7 ** 200 % p
            self.prints(line(sorted([x, p - x])), "sqrt", x * x, p)

    def test_a_probable_prime_is_declared(self):
        for command in "legendre", "sqrt", "residue":
            done = self.residua(command, 4, UNPROVED)
            self.assertIn("probable prime", done.stderr)
            self.assertTrue(self.records(command, 4, UNPROVED)[0]["probable"])
            self.assertEqual(self.residua(command, 4, TWO_ADIC).stderr, "")
            self.assertFalse(self.records(command, 4, TWO_ADIC)[0]["probable"])

    def test_json(self):
        self.assertEqual(
            self.records("sqrt", 4, 7, 11),
            [{"a": "4", "p": "7", "q": "11", "roots": ["2", "9", "68", "75"],
              "engine": "kernel", "probable": False}])
        self.assertEqual(self.records("sqrt", 3, 7, status=1)[0]["roots"], [])
        self.assertEqual(self.records("jacobi", -1, 3)[0]["symbol"], -1)
        self.assertIsNone(self.records("invmod", 2, 4, status=1)[0]["inverse"])

    def test_work_beyond_the_limit_is_refused_at_once(self):
        self.write("huge", hex(2 ** 1000000 - 1))
        for words in (["prime", "@huge"], ["sqrt", 4, "@huge"],
                      ["powmod", 3, "@huge", "@huge"]):
            self.refused(words, "--max-steps", status=3)
        self.refused(["jacobi", 2, 2 ** 64 + 1, "--max-bits", 64], "--max-bits",
                     status=3)


class Facts(Case):
    def verdicts(self, p, q, status):
        found = self.records("facts", p, q, "--engine", "both", status=status)
        return [fact["verdict"] for fact in found], found

    def test_all_hold_for_blum_primes(self):
        for p, q in (3, 7), (11, 7), (103, 107):
            self.assertEqual(self.verdicts(p, q, 0)[0], ["holds"] * 8)

    def test_counterexamples_are_real(self):
        for p, q, sixth in (5, 7, "holds"), (3, 17, "holds"), (13, 5, "fails"):
            verdicts, found = self.verdicts(p, q, 1)
            self.assertEqual(verdicts, ["holds"] * 4 + ["fails", sixth] +
                             ["meaningless"] * 2)
            n = p * q
            qr = {x * x % n for x in range(n) if math.gcd(x, n) == 1}
            flaw = found[4]["counterexample"]
            roots = sorted(x for x in qr if x * x % n == int(flaw["residue"]))
            self.assertEqual(flaw["roots"], list(map(str, roots)))
            self.assertNotEqual(len(roots), 1)
        self.assertIn("1 has 2 square roots in QRn, not 1: 1, 29",
                      self.residua("facts", 5, 7, status=1).stdout)

    def test_anything_but_two_distinct_odd_primes(self):
        for p, q in (7, 7), (2, 7), (9, 7), (7, 1), (-7, 11), (0, 3):
            self.refused(["facts", p, q], "two distinct odd primes")

    def test_too_many_residues(self):
        self.refused(["facts", 10007, 10039], "--max-states", status=3)
        self.refused(["facts", 3, 2 ** 127 - 1], "32 bits", status=3)


# Stands in for GMP's symbol, which only the GMP engine and the messages use.
FAULT = """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <gmp.h>
int mpz_jacobi(mpz_srcptr a, mpz_srcptr n) {
  int (*real)(mpz_srcptr, mpz_srcptr) = dlsym(RTLD_NEXT, "__gmpz_jacobi");
  return real(a, n) * (mpz_cmp_ui(a, 5) || mpz_cmp_ui(n, 21) ? 1 : -1);
}
"""


class Validation(Case):
    def test_every_function_is_compared(self):
        rows = self.records("validate", "--rounds", 1, "--seed", 7)
        self.assertEqual(len({row["function"] for row in rows}), 20)
        for row in rows:
            self.assertGreater(min(row["exhaustive"], row["sampled"]), 0, row)

    @unittest.skipIf(SANITIZED, "the sanitizer must be loaded first")
    def test_a_planted_fault_is_caught(self):
        self.write("fault.c", FAULT)
        self.command("cc", "-shared", "-fPIC", "fault.c", "-o", "fault.so")
        faulty = {"env": {"LD_PRELOAD": str(self.folder / "fault.so")}}
        for engine, symbol in ("kernel", "1\n"), ("gmp", "-1\n"):
            done = self.residua("jacobi", 5, 21, "--engine", engine, **faulty)
            self.assertEqual(done.stdout, symbol)
        for words in ["jacobi", 5, 21, "--engine", "both"], ["validate"]:
            self.refused(words, "disagree", "(5 21)", status=4, **faulty)
