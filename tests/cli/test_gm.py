"""Goldwasser-Micali on files, streams and integers."""

import os
import random
import signal
import subprocess
import unittest

from support import CLI, SANITIZED, Case
from test_keys import SAMPLES, small_files

PRIVATE = SAMPLES / "private-key-1.txt"
PUBLIC = SAMPLES / "public-key-1.txt"
SAMPLE = (SAMPLES / "ciphertext-1.txt").read_text()


class Cipher(Case):
    def encrypt(self, message, *words, key=PUBLIC):
        return self.residua("gm", "encrypt", "--key", key, *words,
                            input=message, encoding=None).stdout

    def decrypt(self, ciphertext, *words, key=PRIVATE):
        return self.residua("gm", "decrypt", "--key", key, *words,
                            input=ciphertext, encoding=None).stdout

    def test_messages_keep_their_length(self):
        chance = random.Random(5)
        for message in [b"", b"\0", b"\0\0a\0"] + [
                chance.randbytes(size) for size in (15, 16, 17, 5000)]:
            for one, other in ("kernel", "gmp"), ("gmp", "both"):
                ciphertext = self.encrypt(message, "--engine", one)
                self.assertEqual(self.decrypt(ciphertext, "--engine", other),
                                 message)

    def test_the_coins_are_fresh_units_even_with_a_toy_key(self):
        self.residua("keygen", "--primes", "3,7", "-o", "toy")
        ciphertext = self.encrypt(b"\x0f" * 50, key="toy.pub")
        numbers = {int(line[2:], 16) for line in ciphertext.splitlines()
                   if line.startswith(b"c ")}
        self.assertEqual(numbers, {1, 4, 16, 5, 17, 20})
        self.assertEqual(self.decrypt(ciphertext, key="toy"), b"\x0f" * 50)
        self.assertNotEqual(self.encrypt(b"a"), self.encrypt(b"a"))

    def test_xor(self):
        a, b = bytes(range(40)), bytes(range(100, 140))
        for name, message in ("a", a), ("b", b), ("short", a[:32]):
            self.write(name, self.encrypt(message))
        words = ["gm", "xor", "--key", PUBLIC, "--engine", "both"]
        both = self.residua(*words, "a", "b").stdout.encode()
        self.assertEqual(self.decrypt(both), bytes(x ^ y for x, y in zip(a, b)))
        for pair in ("a", "short"), ("short", "a"):
            self.refused([*words, *pair, "-o", "out"], "length: that of a is")
        self.refused([*words, "-", "-"], "standard input")
        self.assertFalse((self.folder / "out").exists())

    def test_integers(self):
        words = ["gm", "decrypt", "--primes", "7,11"]
        self.assertEqual(self.residua(*words, 4, 76, 6, 1).stdout, "0110\n")
        self.assertEqual(self.records(*words, 4, 76)[0]["bits"], "01")
        for c, part in ((2, "is -1"), (7, "is 0"), (0, "is 0"), (78, "between"),
                        (-1, "between")):
            for engine in "kernel", "gmp":
                self.refused([*words, 4, c, "--engine", engine],
                             "ciphertext 2", part)

    def test_json_with_and_without_a_file(self):
        made, = self.records("gm", "encrypt", "--key", PUBLIC, input="ok")
        back, = self.records("gm", "decrypt", "--key", PRIVATE,
                             input=made["ciphertext"])
        self.assertEqual((back["hex"], back["bytes"]), ("6f6b", 2))
        back, = self.records("gm", "decrypt", "--key", PRIVATE, "-o", 'a"b',
                             input=made["ciphertext"])
        self.assertEqual(back["output"], 'a"b')
        self.assertEqual((self.folder / 'a"b').read_text(), "ok")

    def test_ciphertexts_as_people_save_them(self):
        message = bytes(range(256))
        text = self.encrypt(message).decode()
        for form in text.replace("\n", "\r\n"), text.replace("\n", "\r")[:-1]:
            for encoding in "utf-8-sig", "utf-16", "utf-16-be", "utf-32":
                self.assertEqual(self.decrypt(form.encode(encoding)), message)
        late = text.replace("\nbits", "\nc 2x\nbits").replace("\n", "\r\n")
        self.write("late", late.encode("utf-16"))
        self.refused(["gm", "decrypt", "--key", PRIVATE, "late"], "late:2052:")

    def spoiled(self, text, part, key=PRIVATE):
        self.write("in", text)
        self.refused(["gm", "decrypt", "--key", key, "in"], part)
        self.refused(["gm", "decrypt", "--key", key, "in", "-o", "out"], part)
        self.assertEqual(os.listdir(self.folder), ["in"])

    def test_a_spoiled_file_leaves_no_output(self):
        lines = SAMPLE.splitlines(True)
        for size in range(len(lines[0]), len(SAMPLE) - 1, 59):
            self.spoiled(SAMPLE[:size], "truncated")
        self.spoiled("".join(lines[:-1]), "truncated")
        self.spoiled("", "empty")
        self.spoiled("".join(lines[:3] + lines[11:]), "number of ciphertexts")
        self.spoiled("".join(lines[:3] + lines[4:2:-1] + lines[5:]), "check")
        self.spoiled("".join(lines[:4] + ["c 0\n"] + lines[5:]), "in:5: 0 is")
        self.spoiled(SAMPLE + SAMPLE, "more text")
        self.spoiled(SAMPLE.replace("\nn ", "\nn 1"), "wrong key")
        self.spoiled(SAMPLE.replace("\ny ", "\ny 1"), "wrong key")
        self.spoiled(SAMPLE, "private key", key=PUBLIC)

    def test_an_output_never_replaces_an_input(self):
        self.write("key", PRIVATE.read_text())
        self.write("in", SAMPLE)
        for name in "key", "./in":
            self.refused(["gm", "decrypt", "--key", "key", "in", "-o", name],
                         "which is an input")
        with open(self.folder / "in") as source:
            self.refused(["gm", "decrypt", "--key", "key", "-o", "in"],
                         "which is an input", stdin=source)
        self.assertEqual((self.folder / "in").read_text(), SAMPLE)

    def test_a_full_disk_is_no_success(self):
        words = ["gm", "encrypt", "--key", PUBLIC]
        old = self.write("out", "precious")
        for message in "a", "a" * 1000:
            self.refused([*words, "-o", "out"], "cannot write to out",
                         input=message, preexec_fn=small_files(100))
            self.refused([*words, "-o", "/dev/full"], "No space", input=message)
            with open("/dev/full", "w") as full:
                done = self.residua(*words, input=message, stdout=full,
                                    status=2)
            self.assertEqual(done.stderr.count("No space"), 1)
        self.assertEqual(os.listdir(self.folder), ["out"])
        self.assertEqual(old.read_text(), "precious")

    def test_an_interrupted_run_leaves_no_output(self):
        child = subprocess.Popen(
            [CLI, "gm", "encrypt", "--key", PUBLIC, "-o", "out"],
            stdin=subprocess.PIPE, stderr=subprocess.DEVNULL, cwd=self.folder)
        with child:
            # More than a pipe holds, so the command has begun once it is taken.
            child.stdin.write(bytes(80000))
            child.stdin.flush()
            child.send_signal(signal.SIGINT)
            self.assertEqual(child.wait(), 3)
        self.assertEqual(os.listdir(self.folder), [])

    @unittest.skipIf(SANITIZED, "the sanitizer holds on to freed memory")
    def test_streams_take_constant_memory(self):
        def peaks(size):
            with open(self.write("in", bytes(size))) as source:
                first = subprocess.Popen(
                    [CLI, "gm", "encrypt", "--key", PUBLIC], stdin=source,
                    stdout=subprocess.PIPE)
            with first.stdout:
                second = subprocess.Popen(
                    [CLI, "gm", "decrypt", "--key", PRIVATE, "-o", "out"],
                    stdin=first.stdout, cwd=self.folder)
            found = []
            for child in first, second:
                _, child.returncode, usage = os.wait4(child.pid, 0)
                found.append(usage.ru_maxrss)
            self.assertEqual((self.folder / "out").read_bytes(), bytes(size))
            return found
        for small, large in zip(peaks(20000), peaks(80000)):
            self.assertLess(large - small, 8000)
