"""Verdicts on primes, and certificates, Residua's and PARI's."""

import textwrap

from support import ROOT, Case

SAMPLES = ROOT / "tests/samples"
SAMPLED = 10 ** 60 + 7
CARMICHAEL = [561, 1729, 41041, 9746347772161, 6763 * 10627 * 29947]
STRONG_PSEUDOPRIMES = [2047, 3215031751, 3825123056546413051,
                       318665857834031151167461, 3317044064679887385961981]


def certificate(n, *steps):
    lines = ["residua certificate 1", f"number {n}"]
    for number, *pairs in steps:
        lines.append(f"step {number}")
        lines += [f"factor {q}\nbase {a}" for q, a in pairs]
    return "\n".join(lines) + "\nend\n"


class Primes(Case):
    def says(self, verdict, n, *words, **options):
        status = 1 if verdict in ("composite", "not prime") else 0
        done = self.residua("prime", n, "--engine", "both", *words,
                            status=status, **options)
        self.assertEqual(done.stdout, verdict + "\n", n)
        self.assertEqual("probable" in done.stderr, "probable" in verdict)

    def gp(self, script):
        return self.command("gp", "-qf", input=script).stdout

    def test_verdicts(self):
        for n in 2, 3, 65537, 2 ** 32 - 5, 2 ** 32 + 15, 2 ** 127 - 1:
            self.says("prime", n)
        for n in [4, 9, 2 ** 32 + 1, 1093 ** 2, 2 ** 200] + CARMICHAEL:
            self.says("composite", n)
        for n in STRONG_PSEUDOPRIMES:
            self.says("composite", n)
        for n in 1, 0, -2, -7:
            self.says("not prime", n)
        self.says("probable prime", 2 ** 1024 - 105)

    def test_every_prime_below_2_to_the_64_is_proved(self):
        # The hardest kinds: n - 1 is twice a prime, or twice two large ones.
        hard = self.gp("""setrand(1); print(precprime(2^64)); \
            for(i = 1, 30, until(isprime(n), n = 1 + 2 * if(i % 2, \
              randomprime([2^62, 2^63]), \
              randomprime([2^31, 2^31.5]) * randomprime([2^31, 2^31.5]))); \
              print(n))""").split()
        self.assertEqual(len(hard), 31)
        for n in hard:
            self.says("prime", n)

    def test_certificates_from_pari(self):
        for digits in 2, 15, 30, 38, 45, 60, 63:
            n, text = self.gp(f"n = nextprime(10^{digits}); print(n); "
                              "print(primecert(n, 1))").split("\n", 1)
            self.says("prime", n, "--cert", "-", input=text)

    def test_pari_as_people_copy_it(self):
        text = (SAMPLES / "certificate-pari.txt").read_text().strip()
        for form in (f"%12 = {text}\r\n", f"\x1b[0;35m{text}\x1b[0m\n",
                     "\n".join(textwrap.wrap(text, 31)),
                     "\\\n".join(textwrap.wrap(text, 31))):
            for encoding in "utf-8", "utf-16":
                self.write("cert", form.encode(encoding))
                self.says("prime", SAMPLED, "--cert", "cert")

    def test_the_samples_of_version_1_still_open(self):
        for name in "certificate-1.txt", "certificate-pari.txt":
            self.says("prime", SAMPLED, "--cert", SAMPLES / name)
            self.refused(["prime", SAMPLED + 2, "--cert", SAMPLES / name],
                         "another number")

    def test_a_saved_certificate_is_accepted(self):
        self.says("prime", 2 ** 127 - 1, "--save-cert", "cert")
        self.says("prime", 2 ** 127 - 1, "--cert", "cert")
        self.says("composite", 2 ** 67 - 1, "--save-cert", "none")
        self.assertFalse((self.folder / "none").exists())

    def test_a_certificate_lifts_the_doubt_from_a_root(self):
        self.residua("keygen", "--bits", 1024, "--test-seed", 1, "-o", "key")
        text = (self.folder / "key").read_text().removesuffix("end\n")
        primes = []
        for name, part in zip("pq", text.split("\np ")[1].split("\nq ")):
            primes.append(part.split()[0])
            self.write(name, f"residua certificate 1\nnumber {part}\nend\n")
        for words, probable in [([], True), (["--cert", "p"], True),
                                (["--cert", "p", "--cert", "q"], False)]:
            found, = self.records("sqrt", 4, *primes, *words)
            self.assertEqual(found["probable"], probable)
        self.refused(["sqrt", 4, *primes, "--cert", "q"], "another number")
        self.refused(["legendre", 4, primes[0], "--cert", "p", "--cert", "q"],
                     "more certificates")

    def test_a_cube_root_is_enough(self):
        n, factors = 10 ** 30 + 57, [(2, 5), (3, 2), (79043, 2), (3998741, 2)]
        self.assertLess((8 * 3 * 79043 * 3998741) ** 2, n)
        self.says("prime", n, "--cert", "-",
                  input=certificate(n, (n, *factors)))

    def test_forgeries_are_refused(self):
        n = 10 ** 30 + 57
        large = 2 ** 61 - 1
        for number, steps, culprit in [
                (n, [], "no step"),
                (n, [(n, (2, 5), (3, 2), (79043, 2))], str(n)),
                (n, [(n, (2, 4), (3, 2), (79043, 2), (3998741, 2))], str(n)),
                (n, [(n, (n - 1, 5))], str(n)),
                (n, [(n, (0, 5))], str(n)),
                (n, [(n, (1, 5))], str(n)),
                (n, [(n, (-2, 5))], str(n)),
                (52 * large + 1, [(52 * large + 1, (large, 2))], "unproved"),
                (1, [(1,)], "step for 1"),
                # Every condition holds for 59 * 233 but that on the square.
                (13747, [(13747, (29, 4))], "step for 13747")]:
            self.write("cert", certificate(number, *steps))
            self.refused(["prime", number, "--cert", "cert", "--engine",
                          "both"], "cert: ", "does not hold", culprit)

    def test_what_is_no_certificate(self):
        for text, part in [
                ("", "empty"), ("[101, [2, 5]", "truncated"),
                ("[101, [2, 25]]", "25 is not prime"), ("[101, [2]]", "few"),
                ("[101, [2, 5]] 7", "more text"), ("0", "not prime"),
                ("[101; [2, 5]]", "not an integer"),
                ("[[101, 2, 3, 4, [5, 6]]]", "primecert(N, 1)"),
                ("[101, [[101, 2, " * 100000, "nests deeper"),
                ("residua certificate 2\nnumber 101\nend\n", "version 1"),
                ("residua certificate 1\nnumber 101\n", "truncated")]:
            self.write("cert", text)
            self.refused(["prime", 101, "--cert", "cert"], "cert", part)
