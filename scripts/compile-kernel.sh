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

ocamlopt=(ocamlfind ocamlopt -package zarith -inline 200)
read -ra files < <(ocamlfind ocamldep -sort ./*.mli ./*.ml)
for file in "${files[@]}"; do
  # Coq has already checked the extracted code; the glue gets the warnings.
  warnings=(-w -a)
  if [[ -f $root/extracted/glue/$file ]]; then
    warnings=(-w +a-4-40-41-42-44-45-70 -warn-error +a -strict-sequence)
  fi
  "${ocamlopt[@]}" "${warnings[@]}" -c "$file"
done

declare -A imports linked
while read -r file names; do
  module=$(basename "$file" .ml:)
  imports[${module^}]=$names
done < <(ocamlfind ocamldep -modules ./*.ml)

# Adds the module $1 to the link, after those that it uses.
modules=()
link() {
  [[ -v imports[$1] && ! -v linked[$1] ]] || return 0
  linked[$1]=yes
  local name
  for name in ${imports[$1]}; do link "$name"; done
  if [[ -f $1.cmx ]]; then modules+=("$1.cmx"); else modules+=("${1,}.cmx"); fi
}

# A part is a glue file and what it uses beyond the parts before it. Start-up
# pauses after each (see csrc/runtime/parts.h).
declarations='' ends=''
for part in Arithmetic Games Cost Prover; do
  link "${part}_glue"
  echo 'let () = Bridge.pause ()' >"After$part.ml"
  "${ocamlopt[@]}" -c "After$part.ml"
  modules+=("After$part.cmx")
  symbol=$(nm -g --defined-only "After$part.o" | grep -o 'caml.*frametable$')
  declarations+="extern char ${part}[] __asm__(\"$symbol\");"
  ends+="$part, "
done
for file in *_glue.ml; do
  module=${file%.ml}
  [[ -v linked[${module^}] ]] || { echo "$0: $file is in no part" >&2; exit 1; }
done
echo "$declarations void *const kernel_part_ends[] = {${ends}0};" >parts.c

"${ocamlopt[@]}" -c parts.c
"${ocamlopt[@]}" -linkpkg -output-obj -o modules.o "${modules[@]}"
"${LD:-ld}" -r -z noexecstack -o kernel.o modules.o parts.o
mv kernel.o "$output"
