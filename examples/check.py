"""Prints the distance of each claim of a .game file, through ctypes.

    python3 check.py switching.game
"""

import sys
from ctypes import CDLL, byref, c_char_p, c_size_t, c_void_p
from fractions import Fraction
from pathlib import Path

RESIDUA_DISTANCE = 0

library = CDLL("libresidua.so.0")
library.residua_message.restype = c_char_p


def call(name: str, *arguments: object) -> None:
    if getattr(library, f"residua_{name}")(*arguments) != 0:
        sys.exit(library.residua_message().decode())


def main(path: Path) -> None:
    text = path.read_bytes()
    program, claims = c_void_p(), c_size_t()
    call("parse", None, byref(program), bytes(path), text, c_size_t(len(text)))
    call("program_counts", None, byref(claims), program)
    for index in range(claims.value):
        result, distance = c_void_p(), c_char_p(b"")
        call("check", None, byref(result), program, c_size_t(index))
        call("result_fraction", None, byref(distance), result,
             RESIDUA_DISTANCE)
        print(Fraction((distance.value or b"").decode()))
        call("result_free", result)
    call("program_free", program)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
