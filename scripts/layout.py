"""Refuses a C include or a Coq import that goes against the layout.

    layout.py [ROOT]

docs/testing.md describes the folders. A new one needs a place in a table here.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# Each folder of csrc, and the others that it may include.
C_FOLDERS = {
    "support": [],
    "runtime": ["support"],
    "numbers/search": ["support"],
    "numbers/gmp": ["support"],
    "numbers/formats": ["support", "numbers/search"],
    "numbers": ["support", "runtime", "numbers/search", "numbers/gmp",
                "numbers/formats"],
    "games/parser": ["support"],
    "games/printers": ["support", "games/parser"],
    "games": ["support", "runtime", "games/parser", "games/printers"],
    "cli/shared": [],
    "cli/listings": ["cli/shared"],
    "cli/games": ["cli/shared", "cli/listings"],
    "cli/show": ["cli/shared", "cli/listings", "cli/games"],
    "cli/editor": ["cli/shared", "cli/listings", "cli/games"],
    "cli/numbers": ["cli/shared"],
    "cli": ["cli/shared", "cli/games", "cli/show", "cli/editor", "cli/numbers"],
}
# What only the runtime includes.
OCAML_SIDE = ("caml/", "../../extracted/")

# Each folder of coq may import itself and those before it; "." has Main.v.
PARTS = ["Base", "Arithmetic", "Checker", "Cost", "Prover"]
COQ_FOLDERS = ["Portability", "Probability", "NumberTheory", "Games",
               "Schemes", "Instances", "Tutorial", "Language",
               *(f"Kernel/{part}" for part in PARTS),
               *(f"Correctness/{part}" for part in PARTS), "Bridge",
               "Efficiency", "Statements", "."]

INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*(["<])(.*?)[">]', re.M)
REQUIRE = re.compile(r"(?:\bFrom\s+(\S+)\s+)?\bRequire\s+(.*?)\.(?=\s|\Z)",
                     re.S)


def folder_of(path: Path, top: Path) -> str:
    return path.parent.relative_to(top).as_posix()


def line_of(match: re.Match[str]) -> int:
    return match.string.count("\n", 0, match.start()) + 1


def include_problem(top: Path, folder: str, quoted: bool,
                    name: str) -> str | None:
    if name.startswith(OCAML_SIDE):
        return None if folder == "runtime" else "only runtime sees OCaml"
    if name == "residua.h" or not (quoted or (top / name).is_file()):
        return None
    used = Path(name).parent.as_posix()
    if used not in C_FOLDERS:
        return "write the path from csrc"
    if used not in (folder, *C_FOLDERS[folder]):
        return f"{folder} may not use {used}"
    return None


def c_problems(top: Path) -> Iterator[str]:
    includes: dict[str, list[str]] = {}
    for path in sorted(top.rglob("*.[ch]")):
        folder = folder_of(path, top)
        if folder not in C_FOLDERS:
            yield f"{path}: its folder has no place in the layout"
            continue
        found = list(INCLUDE.finditer(path.read_text()))
        includes[path.relative_to(top).as_posix()] = [m[2] for m in found]
        for match in found:
            problem = include_problem(top, folder, match[1] == '"', match[2])
            if problem:
                yield f"{path}:{line_of(match)}: {match[2]}: {problem}"
    try:
        graphlib.TopologicalSorter(includes).prepare()
    except graphlib.CycleError as cycle:
        yield f"{top}: a cycle of includes: {', '.join(cycle.args[1])}"


def without_comments(text: str) -> str:
    """Blanks comments, which nest, and strings; the lines stay."""
    kept, depth = [], 0
    for piece in re.split(r'(\(\*|\*\)|"[^"]*")', text):
        depth += piece == "(*"
        hidden = depth > 0 or piece.startswith('"')
        kept.append("\n" * piece.count("\n") + " " if hidden else piece)
        depth -= depth > 0 and piece == "*)"
    return "".join(kept)


def may_import(folder: str, used: str) -> bool:
    """What is extracted must not pull in the toolbox."""
    if folder.startswith("Kernel") and not used.startswith(
            ("Language", "Kernel")):
        return False
    return COQ_FOLDERS.index(used) <= COQ_FOLDERS.index(folder)


def coq_problems(top: Path) -> Iterator[str]:
    paths = sorted(top.rglob("*.v"))
    placed = [path for path in paths if folder_of(path, top) in COQ_FOLDERS]
    for path in sorted(set(paths) - set(placed)):
        yield f"{path}: its folder has no place in the layout"
    modules = {".".join(["", "Residua", *path.relative_to(top).parent.parts,
                         path.stem]): folder_of(path, top) for path in placed}
    for path in placed:
        folder = folder_of(path, top)
        for match in REQUIRE.finditer(without_comments(path.read_text())):
            if not (match[1] or "Residua").startswith("Residua"):
                continue
            for name in match[2].split():
                for module, used in modules.items():
                    if (module.endswith(f".{name}")
                            and not may_import(folder, used)):
                        yield (f"{path}:{line_of(match)}: {name}: "
                               f"{folder} may not use {used}")


def main(root: Path) -> int:
    problems = [*c_problems(root / "csrc"), *coq_problems(root / "coq")]
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1] if sys.argv[1:] else ".")))
