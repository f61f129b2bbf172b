#!/bin/bash
# Compiles the extracted kernel and its glue into the object file $1.
set -euo pipefail
root=$PWD
output=$(realpath -m "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp extracted/kernel/*.ml* extracted/glue/*.ml* "$scratch"
cd "$scratch"

# The kernel has a type `effect`, which is a keyword from OCaml 5.3 on.
[[ $(ocamlfind ocamlopt -version) == 4.* ]] || export OCAMLPARAM=_,keywords=5.2

ocamlopt=(ocamlfind ocamlopt -package zarith)
read -ra files < <(ocamlfind ocamldep -sort ./*.mli ./*.ml)
modules=()
for file in "${files[@]}"; do
  # Coq has already checked the extracted code; the glue gets the warnings.
  warnings=(-w -a)
  if [[ -f $root/extracted/glue/$file ]]; then
    warnings=(-w +a-4-40-41-42-44-45-70 -warn-error +a -strict-sequence)
  fi
  # Inlining speeds up the checker and the arithmetic. Elsewhere it only adds
  # frame tables, which the runtime reads at every start.
  inlining=200
  for part in Cost Prover; do
    [[ ! -f $root/coq/Kernel/$part/${file%.*}.v ]] || inlining=0
  done
  "${ocamlopt[@]}" "${warnings[@]}" -inline "$inlining" -c "$file"
  [[ $file == *.mli ]] || modules+=("${file%.ml}.cmx")
done
"${ocamlopt[@]}" -linkpkg -output-obj -o kernel.o "${modules[@]}"
mv kernel.o "$output"
