#!/bin/bash
# Installs the missing Debian packages: those named, or those of packages.txt.
set -euo pipefail
here=$(dirname "$0")

listed_packages() {
  if grep -qsxE 'VERSION_CODENAME=(bookworm|trixie)' /etc/os-release; then
    cat "$here/packages.txt"
  else
    echo "Leaving out Coq. The proofs need Coq 8.16 with MathComp 1.15," \
      "8.20 with 2.3, or Rocq 9.2 with 2.6; see docs/install.md." >&2
    sed '/^# make proofs/,/^$/d' "$here/packages.txt"
  fi | grep '^[a-z]'
}

packages=("$@")
((${#packages[@]})) || mapfile -t packages < <(listed_packages)

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian. Install the equivalents of these packages:" >&2
  printf '  %s\n' "${packages[@]}" >&2
  exit 0
fi

missing=()
for package in "${packages[@]}"; do
  state=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) || true
  [[ $state == installed* ]] || missing+=("$package")
done
((${#missing[@]})) || exit 0

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300)
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "As root, run: apt-get install ${missing[*]}" >&2
    exit 1
  fi
  apt=(sudo "${apt[@]}")
fi
echo "Installing ${missing[*]}"
"${apt[@]}" update -qq
"${apt[@]}" install -qq -y --no-install-recommends "${missing[@]}"
