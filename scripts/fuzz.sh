#!/bin/bash
# Runs the fuzzer $1 on the corpus folder $2, with any further libFuzzer options.
set -euo pipefail
shopt -s nullglob
name=$1
corpus=$2
options=(-timeout=60 -max_len=8192 "-artifact_prefix=$corpus-" "${@:3}")

mkdir -p "$corpus"
patterns=("tests/fuzz/$name/*")
if [[ -f tests/fuzz/$name.seeds ]]; then
  mapfile -t -O 1 patterns <"tests/fuzz/$name.seeds"
fi
for pattern in "${patterns[@]}"; do
  for seed in $pattern; do
    cp "$seed" "$corpus"
  done
done
if [[ -f tests/fuzz/$name.dict ]]; then
  options+=("-dict=tests/fuzz/$name.dict")
fi

if "build/fuzz/bin/fuzz-$name" "${options[@]}" "$corpus" >"$corpus.log" 2>&1; then
  echo "fuzz $name: $(grep -a '^Done' "$corpus.log")"
else
  tail -n 60 "$corpus.log"
  exit 1
fi
