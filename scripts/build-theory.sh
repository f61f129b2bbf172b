#!/bin/bash
# Builds the given .vo files, or the whole theory. A warning is an error.
set -euo pipefail
"$(dirname "$0")/check-tools.sh" proofs
mkdir -p build
# This version of dune must not run twice at once in one tree.
exec 9>build/dune.lock
flock 9
# A roomier heap saves Coq much of its garbage collection.
export OCAMLRUNPARAM=${OCAMLRUNPARAM-s=1M,o=400,h=32M}
# dune repeats the warnings of files that it does not need to rebuild.
dune build --root . "$@" 2>&1 | tee build/dune.log
# The one exception is a remark of dune's about its optional cache.
if grep '^Warning' build/dune.log | grep -v 'non reproductible collision'; then
  echo "error: Coq printed a warning" >&2
  exit 1
fi
