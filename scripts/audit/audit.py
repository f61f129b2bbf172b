"""Audits the built theory and the extraction; docs/audit.md explains it."""

import argparse
import os
import sys
import textwrap
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from coq import Finding
from directives import check_directives
from extraction import (check_exports, check_extraction, check_header,
                        check_statements)
from sizes import report
from soundness import check_assumptions, check_sources, check_with_coqchk


def attempt(check: Callable[[], str]) -> tuple[bool, str]:
    try:
        return True, check()
    except Finding as finding:
        return False, "\n" + textwrap.indent(str(finding), " " * 8)


def main() -> int:
    checks: dict[str, Callable[[], str]] = {
        "coqchk": lambda: check_with_coqchk(options.full),
        "assumptions": check_assumptions, "sources": check_sources,
        "extraction": check_extraction, "exports": check_exports,
        "directives": check_directives, "statements": check_statements,
        "header": check_header}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--full", action="store_true",
                        help="run coqchk on the dependencies too")
    parser.add_argument("--only", choices=checks, help="run one check")
    options = parser.parse_args()

    names = [options.only] if options.only else list(checks)
    with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
        results = list(pool.map(attempt, [checks[name] for name in names]))
    for name, (passed, text) in zip(names, results):
        print(f"{'ok' if passed else 'FAIL':<6}{name:<13}{text}")
    if not options.only:
        print(report())
    failed = sum(not passed for passed, _ in results)
    print(f"audit: {len(names) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
