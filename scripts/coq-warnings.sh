#!/bin/bash
# Prints the argument of Coq's -w. A warning is an error under Coq 8.16 alone:
# a newer prover deprecates what the older one still needs.
set -euo pipefail
level=default
case $(coqc -print-version) in
8.16.*) level=+default ;;
9.*)
  # Nearly every file raises these, and Coq 8 lacks what they ask for.
  level+=,-deprecated-from-Coq,-notation-for-abbreviation,-register-all
  ;;
esac
# Importing MathComp raises the two that are switched off.
echo "$level,-notation-overridden,-ambiguous-paths"
