"""Writes the statements of Main.v, as Coq prints them, for the C library."""

import re
import textwrap
from pathlib import Path

from coq import MAIN, THEOREM, ask, code_of, sentences, theorem_names

TABLE = Path("extracted/theorems.inc")


def literal(text: str) -> str:
    escaped = re.sub(r'([\\"?])', r"\\\1", text)
    return "\n ".join(f'"{line}\\n"' for line in escaped.splitlines()) or '""'


def comment_on(name: str, source: str) -> str:
    found = re.search(rf"\(\*\* (?!\*)((?:(?!\*\)).)*)\*\)\s*{THEOREM}\s+"
                      rf"{name}(?![\w'])", source, re.DOTALL)
    return textwrap.fill(" ".join(found[1].split()), 74) if found else ""


def settings(source: str) -> list[str]:
    """The imports and scopes that the sections around each theorem open."""
    found, sections = [], [""]
    for sentence in sentences(code_of(source)):
        if re.match(r"\s*Section\s", sentence):
            sections.append("")
        elif re.match(r"\s*End\s", sentence):
            sections.pop()
        elif re.match(r"\s*(Import|(Local )?Open Scope)\s", sentence):
            sections[-1] += sentence
        elif re.match(rf"\s*{THEOREM}\s", sentence):
            found.append("".join(sections[1:]))
    return found


def table() -> str:
    source, names = MAIN.read_text(), theorem_names()
    answers = ask(source + "\nSet Printing Width 78. Set Printing Depth 9999.",
                  [f"Check @{name}" for name in names],
                  settings=settings(source))
    rows = ["/* Made by `make extract` from coq/Main.v. Do not edit. */"]
    for name, answer in zip(names, answers):
        after_name = answer.split("\n", 1)[1]
        statement = textwrap.dedent(after_name.replace(":", " ", 1))
        rows.append(f'{{"{name}",\n {literal(comment_on(name, source))},\n '
                    f"{literal(statement.strip())}}},")
    return "\n".join(rows) + "\n"


if __name__ == "__main__":
    TABLE.write_text(table())
