#!/bin/bash
# Builds the given .vo files, or the whole theory, in _build/default/coq.
set -euo pipefail
here=$(dirname "$0")
"$here/check-tools.sh" proofs
mkdir -p build
# Neither builder may run twice at once in one tree.
exec 9>build/dune.lock
flock 9
# A roomier heap saves Coq much of its garbage collection.
export OCAMLRUNPARAM=${OCAMLRUNPARAM-s=1M,o=400,h=32M}
RESIDUA_COQ_WARNINGS=$("$here/coq-warnings.sh")
export RESIDUA_COQ_WARNINGS

# From 3.24 on, dune lacks the extension that dune-project uses.
dune_builds_coq() {
  [[ $(dune --version 2>/dev/null) =~ ^(2\.9|3\.(1?[0-9]|2[0-3]))\. ]]
}

with_dune() {
  # dune repeats the warnings of files that it does not need to rebuild.
  dune build --root . "$@" 2>&1 | tee build/dune.log
  # The one exception is a remark of dune's about its optional cache.
  if [[ $RESIDUA_COQ_WARNINGS == +* ]] && grep '^Warning' build/dune.log |
    grep -vE 'non reproductible collision|Coq Language Versions'; then
    echo "error: Coq printed a warning" >&2
    exit 1
  fi
}

# It works on a copy of the sources, so as to leave its files where dune would.
with_coq_makefile() {
  local copy=_build/default sources file
  [[ -f $copy/Makefile.coq ]] || rm -rf _build
  mkdir -p "$copy/coq"
  mapfile -t sources < <(find coq -name '*.v' | sort)
  for file in "${sources[@]}"; do
    cmp -s "$file" "$copy/$file" || cp --parents "$file" "$copy"
  done
  while read -r file; do
    [[ -f $file ]] || rm -f "$copy/${file%.v}".{v,vo,vos,vok,glob}
  done < <(find "$copy" -name '*.v' -printf '%P\n')
  cd "$copy"
  coq_makefile -R coq Residua -arg -w -arg "$RESIDUA_COQ_WARNINGS" \
    "${sources[@]}" -o Makefile.coq
  MAKEFLAGS='' make -s -j"$(nproc)" -f Makefile.coq "$@"
}

if dune_builds_coq; then with_dune "$@"; else with_coq_makefile "$@"; fi
