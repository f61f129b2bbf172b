#!/bin/bash
# Refuses, in one line, tools that are missing or of an unsupported version.
# $1 is `build` or `proofs`. After `build` comes the C compiler with its flags.
set -euo pipefail

refuse() {
  echo "error: $1 (see docs/install.md)" >&2
  exit 1
}

check_build() {
  local compiler=("${@:-cc}") missing=() ocaml gmp
  preprocess() { "${compiler[@]}" -E -P -x c - 2>/dev/null; }

  ocaml=$(ocamlfind ocamlopt -version 2>/dev/null) ||
    missing+=("OCaml with ocamlfind")
  ocamlfind query zarith >/dev/null 2>&1 || missing+=(Zarith)
  if preprocess <<<'#include <stdio.h>' >/dev/null; then
    gmp=$(printf '#include <gmp.h>\n__GNU_MP_VERSION __GNU_MP_VERSION_MINOR\n' |
      preprocess | tail -n 1 | tr ' ' .) || missing+=(GMP)
    preprocess <<<'#include <cjson/cJSON.h>' >/dev/null || missing+=(cJSON)
  else
    missing+=("a C compiler")
  fi
  if ((${#missing[@]})); then
    printf -v names '%s, ' "${missing[@]}"
    refuse "cannot find ${names%, }; 'make setup' installs or lists the packages"
  fi

  # 5.0 to 5.2 lack the allocation sampler, by which a call is cancelled.
  [[ $ocaml =~ ^(4\.1[34]|5\.[34])\. ]] ||
    refuse "OCaml $ocaml is not supported: use 4.13, 4.14, 5.3 or 5.4"
  [[ $gmp =~ ^6\.([2-9]|[1-9][0-9])$ ]] ||
    refuse "GMP $gmp is not supported: use 6.2 or a later 6.x"
}

check_proofs() {
  local coq need="the proofs need Coq 8.16 and MathComp 1.15, as on Debian 12"
  coq=$(coqc -print-version 2>/dev/null) || refuse "$need; found no Coq"
  [[ $coq == 8.16.* ]] || refuse "$need; found Coq ${coq%% *}"
}

"check_$1" "${@:2}"
