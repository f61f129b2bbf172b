"""The committed kernel is what Coq extracts, and theorems cover its exports."""

import re
import shutil
import tempfile
from pathlib import Path

from coq import (EXTRACT, Finding, ask, code_of, is_reference_coq, run, sources,
                 theorem_names)
from theorems import TABLE, table

KERNEL = Path("extracted/kernel")


def contents(folder: Path) -> dict[str, str]:
    return {path.name: path.read_text() for path in folder.iterdir()}


def dead_library_code(kernel: Path) -> list[str]:
    """OCaml finds it, once all is one module that exports nothing."""
    order = run("ocamlfind", "ocamldep", "-sort", *kernel.glob("*.ml"),
                *Path("extracted/glue").glob("*.ml"))
    (kernel / "whole.mli").write_text("")
    ours = {path.stem for path in sources()}

    def signature(path: Path) -> str:
        """Without its own, a module of ours may be left with a weak type."""
        text = path.with_suffix(".mli").read_text()
        return (f': sig\n# 1 "{path.name}"\n{text}\nend'
                if path.stem in ours else "")

    (kernel / "whole.ml").write_text("".join(
        f'module {path.stem[0].upper()}{path.stem[1:]} {signature(path)} '
        '= struct\n'
        f'# 1 "{path.name}"\n{path.read_text()}\nend\n'
        for path in map(Path, order.split())))
    warnings = run("ocamlfind", "ocamlc", "-package", "zarith", "-w", "-a+32",
                   "-error-style", "short", "-c", "whole.mli", "whole.ml",
                   folder=kernel)
    return [f"{KERNEL / module}.ml has the {finding}" for module, finding in
            re.findall(r'"([A-Z]\w*)\.ml".*\n.*(unused value \w+)', warnings)
            if module not in ours]


def stale_files(fresh: dict[str, str]) -> list[str]:
    kept = contents(KERNEL)
    return [f"{KERNEL / name} is stale: it differs from `make extract`"
            for name in sorted({*fresh, *kept})
            if fresh.get(name) != kept.get(name)]


def run_tests_on(kernel: Path) -> None:
    """The unit tests hardly run a game, so the examples are checked too."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        shutil.copy("Makefile", copy)
        for folder in ("coq", "csrc", "examples", "extracted", "include", "mk",
                       "scripts", "tests"):
            shutil.copytree(folder, copy / folder)
        shutil.rmtree(copy / KERNEL)
        shutil.copytree(kernel, copy / KERNEL)
        make = ("env", "-u", "MAKEFLAGS", "make")
        run(*make, "test-unit", "ONLY=", folder=copy)
        run(*make, "test-cli", "ONLY=test_examples.", folder=copy)


def check_extraction() -> str:
    """Another Coq extracts another text, which can only be tested."""
    with tempfile.TemporaryDirectory() as scratch:
        run("scripts/extract.sh", scratch)
        fresh = contents(Path(scratch))
        problems = [f"{KERNEL / name} escapes the type checker with Obj.magic"
                    for name, text in fresh.items() if "Obj.magic" in text]
        if is_reference_coq():
            problems += dead_library_code(Path(scratch)) + stale_files(fresh)
            outcome = "equal a fresh extraction"
        else:
            run_tests_on(Path(scratch))
            outcome = ("of a fresh extraction pass the unit tests and the "
                       "examples (only Coq 8.16 compares the committed one)")
    if problems:
        raise Finding("\n".join(problems))
    return f"{len(fresh) // 2} modules {outcome}; no Obj.magic"


def check_statements() -> str:
    """Another Coq prints statements otherwise, so names alone are compared."""
    names = theorem_names()
    if not is_reference_coq():
        if re.findall(r'^\{"(.*)",$', TABLE.read_text(), re.M) != names:
            raise Finding(f"{TABLE} differs from Main.v's list of theorems")
        return (f"`residua theorems` names all {len(names)} of Main.v (only "
                "Coq 8.16 compares their text)")
    if TABLE.read_text() != table():
        raise Finding(f"{TABLE} differs from Coq's statements; "
                      "`make extract` renews it")
    return f"`residua theorems` quotes all {len(names)} of Main.v"


def split_script() -> tuple[str, list[str]]:
    """The directives of Extract.v, and the names that it exports."""
    text = EXTRACT.read_text()
    before, after = code_of(text).split("Separate Extraction")
    return text[:len(before)], after.strip().rstrip(".").split()


def check_exports() -> str:
    directives, exports = split_script()
    theorems = set(theorem_names())
    answers = ask(directives + "Require Residua.Main.\n"
                  "Set Search Output Name Only.",
                  [f"Search {name} inside Residua.Main" for name in exports])
    bare = [name for name, found in zip(exports, answers)
            if not theorems & {word.split(".")[-1] for word in found.split()}]
    if bare:
        raise Finding("no theorem of Main.v speaks of " + ", ".join(bare))
    return f"Main.v has a theorem on each of {len(exports)} kernel functions"


def check_header() -> str:
    text = Path("include/residua.h").read_text()
    theorems = set(theorem_names())
    proved, tested = 0, 0
    problems = []
    end = 0
    code = re.sub(r"/\*.*?\*/", lambda found: " " * len(found[0]), text,
                  flags=re.DOTALL)
    for call in re.finditer(r"\b(residua_\w+)\(", code):
        # The comment that stands between the last declaration and this one.
        start = max(end, code.rfind(";", 0, call.start()))
        comment = " ".join(text[start:call.start()].split("/*")[-1]
                           .split("*/")[0].replace("*", " ").split())
        end = call.end()
        cited = {word for word in re.findall(
            r"\b[a-z][a-z0-9]*(?:_\w+)+", comment.partition("Proved:")[2])
            if not re.search(rf"\b{word}\b", code)}
        if cited - theorems:
            problems.append(f"{call[1]} cites {', '.join(cited - theorems)}, "
                            "which Main.v lacks")
        elif cited:
            proved += 1
        elif "Tested only" in comment:
            tested += 1
        else:
            problems.append(f'{call[1]} says neither "Proved: THEOREM" nor '
                            '"Tested only"')
    if problems:
        raise Finding("\n".join(problems))
    return f"{proved} calls cite their theorems; {tested} are tested only"
