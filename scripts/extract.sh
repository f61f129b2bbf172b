#!/bin/bash
# Extracts the kernel into the folder $1, whose contents it replaces.
set -euo pipefail
root=$PWD
output=$(realpath -m "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sources=(coq/Kernel/*/*.v)
scripts/build-theory.sh "${sources[@]/%.v/.vo}"

warnings=$(scripts/coq-warnings.sh)
cp extracted/Extract.v "$scratch"
cd "$scratch"
coqc -q -R "$root/_build/default/coq" Residua -w "$warnings" Extract.v

# Coq also writes the library modules whose functions the directives replace.
# Keep only the modules that the glue reaches.
used_by() {
  ocamlfind ocamldep -modules "$@" | cut -d: -f2 | tr ' ' '\n' | sort -u
}
mkdir kept
mapfile -t wanted < <(used_by "$root"/extracted/glue/*.ml*)
while ((${#wanted[@]})); do
  module=${wanted[0]}
  wanted=("${wanted[@]:1}")
  # MathComp's modules keep their lower-case names.
  [[ -f $module.ml ]] || module=${module,}
  [[ -f $module.ml && ! -f kept/$module.ml ]] || continue
  for file in "$module.ml" "$module.mli"; do
    # shellcheck disable=SC2016 # the backquotes are text
    echo '(* Made by `make extract` from extracted/Extract.v. Do not edit. *)' |
      cat - "$file" >"kept/$file"
  done
  mapfile -t -O "${#wanted[@]}" wanted < <(used_by "$module.ml" "$module.mli")
done

mkdir -p "$output"
rm -f "$output"/*.ml "$output"/*.mli
cp kept/* "$output"
