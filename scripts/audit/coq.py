"""Running Coq and other tools on the built theory."""

import re
import subprocess
import tempfile
from pathlib import Path

BUILT = Path("_build/default/coq").resolve()
LOAD_PATH = ["-R", str(BUILT), "Residua"]
MAIN = Path("coq/Main.v")
EXTRACT = Path("extracted/Extract.v")
THEOREM = r"(?:Theorem|Lemma|Corollary|Example|Fact|Proposition)"


class Finding(Exception):
    """A reason for the audit to fail."""


def run(*words: object, folder: Path = Path()) -> str:
    done = subprocess.run([str(word) for word in words], cwd=folder, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode != 0:
        raise Finding(f"{words[0]} failed:\n{done.stdout.strip()[-3000:]}")
    return done.stdout


def is_reference_coq() -> bool:
    """Whether this is the Coq that made the files of extracted/."""
    return run("coqc", "-print-version").startswith("8.16.")


def compile_in(folder: Path, name: str, script: str) -> str:
    """What Coq prints for a script."""
    (folder / f"{name}.v").write_text(script)
    return run("coqc", "-q", "-noglob", "-w", "-all", *LOAD_PATH, f"{name}.v",
               folder=folder)


def ask(prelude: str, questions: list[str], folder: Path | None = None,
        name: str = "Questions",
        settings: list[str] | None = None) -> list[str]:
    """What Coq prints for each command, in a section with its own setting."""
    with tempfile.TemporaryDirectory() as scratch:
        answers = folder or Path(scratch)
        compile_in(answers, name, prelude + "".join(
            f"\nSection Question. {settings[number] if settings else ''}\n"
            f'Redirect "answer{number}" {question}. End Question.'
            for number, question in enumerate(questions)))
        return [(answers / f"answer{number}.out").read_text()
                for number in range(len(questions))]


def sources() -> list[Path]:
    return sorted(Path("coq").rglob("*.v"))


def modules() -> list[str]:
    return [".".join(["Residua", *path.with_suffix("").parts[1:]])
            for path in sources()]


def code_of(text: str) -> str:
    """Coq source with its comments and strings blanked, in place."""
    kept, depth = [], 0
    for piece in re.findall(r'"[^"]*"|\(\*|\*\)|[^"(*]+|.', text, re.DOTALL):
        depth += piece == "(*"
        hidden = depth > 0 or piece[0] == '"'
        kept.append(re.sub(r".", " ", piece) if hidden else piece)
        depth -= piece == "*)" and depth > 0
    return "".join(kept)


def sentences(code: str) -> list[str]:
    """Joined again, they give the code."""
    return re.split(r"(?<=[^.]\.\s)", code)


def statement_files() -> list[Path]:
    """Those that Main.v gathers, in its order."""
    return [MAIN.parent / "Statements" / f"{name}.v" for name in re.findall(
        r"^Include (\w+)\.", code_of(MAIN.read_text()), re.MULTILINE)]


def theorems_in(source: str) -> list[str]:
    return re.findall(rf"^\s*{THEOREM}\s+([\w']+)", code_of(source),
                      re.MULTILINE)


def theorem_names() -> list[str]:
    return [name for path in statement_files()
            for name in theorems_in(path.read_text())]
