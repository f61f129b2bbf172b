#!/bin/bash
# Makes a fresh root of the Debian suite $1, and there runs the README's two
# commands on a clone of the last commit. Further arguments are goals that stand
# in for `test`. Needs root.
set -euo pipefail
suite=${1:?name a Debian suite, as in: make test-distribution SUITE=trixie}
goals=("${@:2}")
((${#goals[@]})) || goals=(test)
if ((EUID != 0)); then
  echo "error: only root can make and enter a Debian root" >&2
  exit 1
fi
scripts/setup.sh debootstrap git

debian_mirror() {
  # shellcheck disable=SC2016 # apt expands this
  apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}
[[ $(debian_mirror) ]] || apt-get update -qq
mirror=$(debian_mirror)
if [[ -z $mirror ]]; then
  echo "error: apt's settings name no Debian mirror" >&2
  exit 1
fi

root=$(mktemp -d -p "${TMPDIR:-/var/tmp}")
trap 'rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"
mkdir -p build
log=build/debootstrap-$suite.log
echo "Making a root of $suite; see $log"
debootstrap --variant=minbase --include=make,ca-certificates \
  "$suite" "$root" "$mirror" >"$log" 2>&1 || {
  tail -n 5 "$log" >&2
  exit 1
}
apt-config dump | sed -n '/^Acquire::https\?::Proxy/Ip' \
  >"$root/etc/apt/apt.conf.d/proxy"
# The root is thrown away, so nothing need reach the disk.
echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
git clone --quiet --no-hardlinks . "$root/residua"

# The mounts are in a namespace of their own, and end with it. Some tests need
# a pseudo-terminal.
# shellcheck disable=SC2016 # the inner shells expand these
unshare --mount --mount-proc="$root/proc" \
  sh -ec 'mount -t devpts devpts "$0/dev/pts"; exec chroot "$0" "$@"' "$root" \
  env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
  ${http_proxy:+"http_proxy=$http_proxy"} \
  ${https_proxy:+"https_proxy=$https_proxy"} \
  sh -ec 'cd /residua; make setup demo; for goal; do make setup "$goal"; done' \
  sh "${goals[@]}"
echo "These pass on $suite: make setup demo ${goals[*]}"
