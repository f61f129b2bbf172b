#!/bin/bash
# Renders the given sources of the built theory as HTML in build/doc.
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
rm -rf build/doc
mkdir -p build/doc

cd _build/default
cp --parents --no-preserve=mode "$@" "${@/%.v/.glob}" "$scratch"
cd "$scratch"
# coqdoc wants a line to end after ">>". The offsets in the .glob files stay.
sed -i 's/^>> \*)/>>\n*)/' "$@"
for file in "$@"; do
  sed -i "1s/ .*/ $(md5sum <"$file" | cut -d' ' -f1)/" "${file%.v}.glob"
done
coqdoc --no-lib-name --html --toc --toc-depth 1 --no-externals --parse-comments \
  --charset utf-8 --title Residua -R coq Residua -d "$root/build/doc" "$@"
cat "$root/docs/coqdoc.css" >>"$root/build/doc/coqdoc.css"
echo "Open build/doc/toc.html"
