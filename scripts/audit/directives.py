"""Each extraction directive against values that Coq itself computes."""

import re
import shutil
import tempfile
from pathlib import Path

from coq import Finding, ask, code_of, run, sources
from extraction import split_script

TESTS = Path("tests/audit/Directives.v")
DIRECTIVE = re.compile(r"\bExtract\s+(?:Inlined\s+)?(Constant|Inductive)\s+"
                       r"([\w.']+)")


def find_directives(text: str, library: Path) -> set[tuple[str, str]]:
    """Those of a file, and of the library's extraction files that it loads."""
    code = code_of(text)
    found = set(DIRECTIVE.findall(code))
    for name in set(re.findall(r"\bExtr(?:Ocaml|OCaml)\w+", code)):
        found |= find_directives((library / f"{name}.v").read_text(), library)
    return found


def test_name(subject: str) -> str:
    return "test_" + subject.replace(".", "_")


def require_tests(directives: set[tuple[str, str]]) -> None:
    bodies = dict(re.findall(r"Definition (test_\w+)(.*?)\.\s",
                             code_of(TESTS.read_text()), re.DOTALL))
    untested = sorted(
        subject for kind, subject in directives
        if not re.search(rf"\b{re.escape(subject)}\b" if kind == "Constant"
                         else ":=", bodies.get(test_name(subject), "")))
    if untested:
        raise Finding(f"{TESTS} has no test of " + ", ".join(untested))


def run_extracted(folder: Path, tests: list[str]) -> list[str]:
    for module in ("integer", "progress"):
        for glue in Path("extracted/glue").glob(f"{module}.ml*"):
            shutil.copy(glue, folder)
    # The library's Ascii.compare spells the constructors of a comparison.
    characters = folder / "Ascii.ml"
    characters.write_text("open Integer\n" + characters.read_text())
    (folder / "driver.ml").write_text("".join(
        'let () = print_endline (String.concat " " '
        f"(List.map Z.to_string Directives.{test}))\n" for test in tests))
    reached, waiting = [], ["driver"]
    while waiting:
        module = waiting.pop()
        for path in folder.glob("*.ml*"):
            if path.stem.lower() == module.lower() and path.name not in reached:
                reached.append(path.name)
                waiting += run("ocamlfind", "ocamldep", "-modules",
                               path).split()[1:]
    order = run("ocamlfind", "ocamldep", "-sort", *reached, folder=folder)
    run("ocamlfind", "ocamlopt", "-package", "zarith", "-linkpkg", "-w", "-a",
        "-inline", "200", *order.split(), "-o", "driver", folder=folder)
    return run(folder / "driver").splitlines()


def check_directives() -> str:
    script, _ = split_script()
    library = Path(run("coqc", "-where").strip()) / "theories/extraction"
    directives = find_directives(script, library)
    for path in sources():
        if find_directives(path.read_text(), library):
            raise Finding(f"{path} has a directive; they belong in Extract.v")
    require_tests(directives)
    tests = sorted(test_name(subject) for _, subject in directives)
    with tempfile.TemporaryDirectory() as scratch:
        printed = ask(f"{script}{TESTS.read_text()}\n"
                      f"Separate Extraction {' '.join(tests)}.\n"
                      "Set Printing Depth 1000000. Open Scope hex_Z_scope.",
                      [f"Eval vm_compute in {test}" for test in tests],
                      Path(scratch), "Directives")
        computed = run_extracted(Path(scratch), tests)
    total = 0
    for test, coq_text, ocaml_text in zip(tests, printed, computed,
                                          strict=True):
        # Coq prints hexadecimal much faster than decimal.
        expected = [str(int(number, 16))
                    for number in re.findall(r"-?0x[0-9a-f]+", coq_text)]
        total += len(expected)
        if not expected:
            raise Finding(f"{test} has no case")
        for case, pair in enumerate(zip(expected, ocaml_text.split(),
                                        strict=True)):
            if pair[0] != pair[1]:
                raise Finding(f"{test}, case {case}: Coq computes {pair[0]}, "
                              f"but the extracted code {pair[1]}")
    return f"{len(tests)} directives agree with Coq on {total} values"
