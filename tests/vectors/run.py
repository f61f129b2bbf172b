"""Runs folders of test vectors, which stay outside this repository.

usage: run.py RESIDUA FOLDER

Each file is tab-separated, with # before a comment:
  jacobi.tsv, kronecker.tsv  a, n, symbol
  modsqrt.tsv                a, prime, one root or -1 for none
  primes.tsv                 n, 1 if prime else 0
  gm.tsv                     p, q, y, ciphertext, bit
  bbs.tsv                    p, q, seed, bits, e, bits a step, bits skipped,
                             where the first state is seed^e
"""

import subprocess
import sys
import tempfile
from pathlib import Path


def run(*words):
    done = subprocess.run([CLI, *map(str, words), "--engine", ENGINE],
                          capture_output=True, text=True, timeout=300)
    return done.returncode, done.stdout.strip()


def jacobi(a, n, symbol):
    return run("jacobi", a, n) == (0, symbol)


def kronecker(a, n, symbol):
    return run("kronecker", a, n) == (0, symbol)


def modsqrt(a, p, root):
    if root == "-1":
        return run("sqrt", a, p) == (1, "")
    roots = sorted({int(root) % int(p), -int(root) % int(p)})
    return run("sqrt", a, p) == (0, " ".join(map(str, roots)))


def primes(n, is_prime):
    found = run("prime", n)
    if is_prime == "0":
        return found == (1, "composite" if int(n) > 1 else "not prime")
    return found == (0, "prime") or (int(n) >= 2 ** 64
                                     and found == (0, "probable prime"))


def gm(p, q, y, ciphertext, bit):
    with tempfile.TemporaryDirectory() as folder:
        made = run("keygen", "--primes", f"{p},{q}", "--y", y,
                   "-o", f"{folder}/key")
    return made[0] == 0 and run("gm", "decrypt", "--primes", f"{p},{q}",
                                ciphertext) == (0, bit)


def bbs(p, q, seed, bits, exponent, per_step, skipped):
    states = int(exponent).bit_length() - 2
    words = ["--seed", seed, "--bits", len(bits), "--per-step", per_step,
             "--skip", states * int(per_step) + int(skipped)]
    return all(run("bbs", *modulus, *words) == (0, bits) for modulus in
               (["--modulus", int(p) * int(q)], ["--primes", f"{p},{q}"]))


CLI, FOLDER = sys.argv[1:]
failures = 0
for check in jacobi, kronecker, modsqrt, primes, gm, bbs:
    path = Path(FOLDER, check.__name__ + ".tsv")
    rows = [(number, line.split("\t")) for number, line
            in enumerate(path.read_text().splitlines(), 1)
            if line.strip() and not line.startswith("#")]
    for ENGINE in "kernel", "gmp":
        failed = [number for number, row in rows if not check(*row)]
        for number in failed:
            print(f"{path}:{number}: fails on the {ENGINE} engine")
        print(f"{path.name:14} {ENGINE:6} {len(rows) - len(failed)} of "
              f"{len(rows)} rows pass")
        failures += len(failed) + (not rows)
sys.exit(1 if failures else 0)
