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
  local need="the proofs need Coq 8.16 with MathComp 1.15, 8.20 with 2.3,"
  need+=" or Rocq 9.2 with 2.6"
  local modules=(ssreflect.seq algebra.ssralg solvable.cyclic zify.zify
    algebra_tactics.ring)
  local coq located module folders mathcomp
  coq=$(coqc -print-version 2>/dev/null) || refuse "$need; found no Coq"
  coq=${coq%% *}
  [[ $coq. =~ ^(8\.16|8\.20|9\.2)\. ]] || refuse "$need; found Coq $coq"
  local series=${BASH_REMATCH[1]}

  locate() {
    printf 'Locate Library mathcomp.%s.\n' "$@" |
      coqtop -q -noinit 2>/dev/null | grep -o '/.*\.vo' || true
  }
  if [[ $series == 9.2 ]]; then
    modules=(boot.seq algebra.algebraic_hierarchy.ssralg solvable.cyclic
      zify.zify algebra.ring)
  fi
  located=$(locate "${modules[@]}")
  for module in "${modules[@]}"; do
    [[ $located == */${module##*.}.vo* ]] ||
      refuse "$need; cannot find mathcomp.${module%.*}"
  done
  # Rocq would not know which of two modules `ring` to import.
  [[ $series != 9.2 || $(locate algebra_tactics.ring) != *_tactics/ring.vo* ]] ||
    refuse "remove algebra-tactics, which clashes with MathComp 2.6's own ring"
  # MathComp installs no version number, but each release deprecates something.
  mapfile -t folders < <(head -n 2 <<<"$located" | xargs -d '\n' dirname)
  # Without its sources, the build will tell.
  mathcomp=$(grep -rhoP --include='*.v' 'since="mathcomp \K\d+\.\d+' \
    "${folders[@]}" | sort -V | tail -n 1) || return 0
  case $series/$mathcomp in
  8.16/1.15 | 8.20/2.3 | 9.2/2.6) ;;
  *) refuse "$need; found Coq $coq with MathComp $mathcomp" ;;
  esac
}

"check_$1" "${@:2}"
