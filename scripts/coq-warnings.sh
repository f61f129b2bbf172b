#!/bin/bash
# Prints the argument of Coq's -w. A warning is an error under Coq 8.16 alone:
# a newer prover deprecates what the older one still needs.
set -euo pipefail
level=default
[[ $(coqc -print-version) != 8.16.* ]] || level=+default
# Importing MathComp raises the two that are switched off.
echo "$level,-notation-overridden,-ambiguous-paths"
