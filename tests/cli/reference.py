"""A naive evaluator of the game language, written from its manual.

It follows every path, shares nothing with the kernel, and takes the syntax
trees of random_games.py. Lists are tuples.
"""

import itertools
import math
import operator
from collections import defaultdict
from fractions import Fraction


class Fault(Exception):
    """An error that some run reaches."""


def need(condition):
    if not condition:
        raise Fault


def truth(value):
    need(value in (0, 1))
    return value


def a_list(value):
    need(isinstance(value, tuple))
    return value


def prime_factors(n):
    for d in range(2, n + 1):
        while n % d == 0:
            n //= d
            yield d


def units(n):
    need(n >= 2)
    return tuple(x for x in range(n) if math.gcd(x, n) == 1)


def qr(n):
    return tuple(sorted({x * x % n for x in units(n)}))


def jacobi(a, n):
    need(n > 0 and n % 2 == 1)
    return math.prod(0 if a % p == 0 else 1 if a % p in qr(p) else -1
                     for p in prime_factors(n))


def jacobi_one(n):
    return tuple(x for x in units(n) if jacobi(x, n) == 1)


def principal_root(x, n):
    primes = list(prime_factors(n))
    need(len(primes) == len(set(primes)) == 2)
    need(all(p % 4 == 3 for p in primes) and x % n in qr(n))
    [root] = [r for r in qr(n) if (r * r - x) % n == 0]
    return root


def bbs_rec(n, length, x):
    need(n > 0 and length >= 0)
    return tuple(x ** 2 ** i % n % 2 for i in range(length))


def powmod(a, e, n):
    need(e >= 0 and n > 0)
    return pow(a, e, n)


def invmod(a, n):
    need(n > 0 and math.gcd(a, n) == 1)
    return pow(a, -1, n)


def power(a, b):
    need(b >= 0)
    return a ** b


def bitstrings(k):
    need(k >= 0)
    return tuple(itertools.product((0, 1), repeat=k))


def xor(a, b):
    if isinstance(a, int):
        return on_integers(operator.xor, a, b)
    need(len(a) == len(a_list(b)))
    return tuple(on_integers(operator.xor, x, y) for x, y in zip(a, b))


ON_INTEGERS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul,
    "//": operator.floordiv, "%": operator.mod, "^": power,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "neg": operator.neg, "range": lambda *ends: tuple(range(*ends)),
    "bitstrings": bitstrings, "gcd": math.gcd, "powmod": powmod,
    "invmod": invmod, "parity": lambda x: x % 2, "jacobi": jacobi,
    "is_prime": lambda n: list(prime_factors(n)) == [n],
    "units": units, "qr": qr, "jacobi_one": jacobi_one,
    "qnr_one": lambda n: tuple(x for x in jacobi_one(n) if x not in qr(n)),
    "is_qr": lambda x, n: x % n in qr(n), "principal_root": principal_root,
    "bbs_rec": bbs_rec, "bbs": lambda n, k, seed: bbs_rec(n, k, seed * seed),
}

ON_VALUES = {
    "==": operator.eq, "!=": operator.ne, "xor": xor,
    "in": lambda x, members: x in a_list(members),
    "not": lambda x: 1 - truth(x),
    "++": lambda a, b: a_list(a) + a_list(b),
    "list": lambda *members: members,
    "len": lambda members: len(a_list(members)),
    "sum": lambda members: on_integers(lambda *x: sum(x), *a_list(members)),
    "index": lambda members, i: on_integers(a_list(members).__getitem__, i),
    "slice": lambda members, *ends: on_integers(
        lambda a, b=None: a_list(members)[a:b], *ends),
}


def on_integers(function, *arguments):
    need(all(isinstance(argument, int) for argument in arguments))
    try:
        return function(*arguments)
    except (ZeroDivisionError, IndexError):
        raise Fault from None


def match(pattern, value, scope):
    if isinstance(pattern, str):
        return {**scope, pattern: value}
    need(len(pattern) == len(a_list(value)))
    for part, member in zip(pattern, value):
        scope = match(part, member, scope)
    return scope


def evaluate(expression, scope):
    if isinstance(expression, int):
        return expression
    if isinstance(expression, str):
        need(expression in scope)
        return scope[expression]
    head, *parts = expression
    if head == "if":
        return evaluate(parts[2 - truth(evaluate(parts[0], scope))], scope)
    if head in ("and", "or"):
        first = truth(evaluate(parts[0], scope))
        return (first if first == (head == "or")
                else truth(evaluate(parts[1], scope)))
    if head == "for":
        member, pattern, source, test = parts
        inner = [match(pattern, each, scope)
                 for each in a_list(evaluate(source, scope))]
        return tuple(evaluate(member, each) for each in inner
                     if truth(evaluate(test, each)))
    values = [evaluate(part, scope) for part in parts]
    result = (ON_VALUES[head](*values) if head in ON_VALUES
              else on_integers(ON_INTEGERS[head], *values))
    return int(result) if isinstance(result, bool) else result


class File:
    """A path is (scope, transcript, weight, result or None)."""

    def __init__(self, constants, attackers, procs):
        self.constants, self.attackers = constants, attackers
        self.procs = procs

    def run(self, block, path, actuals):
        if not block or path[3] is not None:
            yield path
            return
        for after in self.step(block[0], path, actuals):
            yield from self.run(block[1:], after, actuals)

    def step(self, statement, path, actuals):
        scope, transcript, weight, _ = path
        kind, *parts = statement
        if kind == "return":
            yield scope, transcript, weight, evaluate(parts[0], scope)
        elif kind == "if":
            chosen = parts[2 - truth(evaluate(parts[0], scope))]
            yield from self.run(chosen, path, actuals)
        elif kind == "for":
            unrolled = [each for member in a_list(evaluate(parts[1], scope))
                        for each in [("set", parts[0], member), *parts[2]]]
            yield from self.run(unrolled, path, actuals)
        else:
            for value, after, share in self.values(statement, path, actuals):
                yield match(parts[0], value, scope), after, share, None

    def values(self, statement, path, actuals):
        scope, transcript, weight, _ = path
        kind, _, right, *rest = statement
        if kind in ("set", ":="):
            value = right if kind == "set" else evaluate(right, scope)
            return [(value, transcript, weight)]
        if kind == "<$":
            members = a_list(evaluate(right, scope))
            need(members)
            return [(each, transcript, weight / len(members))
                    for each in members]
        callee = actuals.get(right, right)
        arguments = tuple(evaluate(each, scope) for each in rest[0])
        if callee in self.attackers:
            return [(answer, transcript + (((callee, arguments), answer),),
                     weight) for answer in set(self.attackers[callee])]
        formals, body = self.procs[callee]
        return self.call(body, match(formals, arguments, self.constants),
                         transcript, weight, {})

    def call(self, body, scope, transcript, weight, actuals):
        for _, after, share, result in self.run(
                body, (scope, transcript, weight, None), actuals):
            need(result is not None)
            yield result, after, share

    def play(self, body, actuals):
        """The weight of each (transcript, result)."""
        weights = defaultdict(Fraction)
        for result, transcript, weight in self.call(
                body, self.constants, (), Fraction(1), actuals):
            weights[transcript, result] += weight
        return weights

    def best(self, signed):
        """The greatest total of (transcript, weight) that one attacker has."""
        total = sum(weight for transcript, weight in signed if not transcript)
        calls = defaultdict(lambda: defaultdict(list))
        for transcript, weight in signed:
            if transcript:
                call, answer = transcript[0]
                calls[call][answer].append((transcript[1:], weight))
        return total + sum(
            max(self.best(later[answer]) for answer in self.attackers[name])
            for (name, _), later in calls.items())

    def advantage(self, left, right):
        need(all(result in (0, 1) for _, result in [*left, *right]))
        return self.best([(transcript, sign * weight)
                          for sign, side in ((1, left), (-1, right))
                          for (transcript, result), weight in side.items()
                          if result == 1])

    def distance(self, left, right):
        if interacts(left) or interacts(right):
            return max(self.advantage(left, right),
                       self.advantage(right, left))
        return sum(abs(left.get(key, 0) - right.get(key, 0))
                   for key in {*left, *right}) / 2


def interacts(weights):
    return any(transcript for transcript, _ in weights)
