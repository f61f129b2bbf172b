#!/bin/bash
# Prints the man page, made from the --help of the CLI $1.
set -euo pipefail
cli=$1

# "  term  text" becomes a tagged paragraph, and "Heading:" the macro $1.
to_roff() {
  sed -E -e 's/\\/\\e/g; s/-/\\-/g; s/^([.'\''])/\\\&\1/' \
    -e 's/^usage: (.*)/\\fB\1\\fR/' \
    -e "s/^([A-Z][a-z ]*):\$/$1/" \
    -e 's/^  (\S+( \S+)*)  +(.*)/.TP\n\\fB\1\\fR\n\3/' \
    -e 's/^$/.PP/'
}

echo ".TH RESIDUA 1 \"\" \"$("$cli" --version)\""
printf '%s\n' '.SH NAME' \
  'residua \- exact verdicts on game-based proofs, from a proved kernel' \
  '.SH SYNOPSIS'
"$cli" --help | to_roff '.SH "\U\1"'
echo '.SH "THE COMMANDS IN DETAIL"'
"$cli" --help | sed -n '/^Commands:/,/^$/s/^  \(\S\+\( \S\+\)\?\)  .*/\1/p' |
  while read -ra name; do
    echo ".SS \"${name[*]}\""
    "$cli" "${name[@]}" --help | sed '/^Limits:/,$d' | to_roff ''
  done
"$cli" check --help | sed -n '/^Limits:/,$p' | to_roff '.SH "\U\1"'
printf '%s\n' '.SH "SEE ALSO"' \
  'The manual in \fIshare/doc/residua\fR and the games in' \
  '\fIshare/residua/examples\fR, under the prefix of this program.'
