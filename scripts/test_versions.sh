#!/usr/bin/env bash
# Runs every test, the online ones too, on the last commit under each Debian suite named.
# A suite other than this machine's gets a chroot in CHROOTS (2.5 GB each). Needs root.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
reference=${RRP_REFERENCE_DATA:-$root/../shared}
# shellcheck source=/dev/null
own_suite=$(. /etc/os-release && echo "$VERSION_CODENAME")
tests="make test test-online"

for suite in "$@"; do
  echo "== Debian $suite"
  if [ "$suite" = "$own_suite" ]; then
    (cd "$root" && $tests)
    continue
  fi
  jail=${CHROOTS:-/var/tmp/route-restoration}/$suite
  if [ ! -x "$jail/usr/bin/make" ]; then
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap
    mkdir -p "$jail"
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)
    # The recipe for sid also serves suites that are newer than this debootstrap.
    debootstrap --variant=minbase --include=make,git,ca-certificates "$suite" "$jail" "$mirror" sid
  fi
  # So that pip trusts what this machine trusts.
  cp -r /usr/local/share/ca-certificates "$jail/usr/local/share/"
  chroot "$jail" update-ca-certificates >/dev/null

  git init -q "$jail/src/plugin"
  git -C "$jail/src/plugin" fetch -q "$root" HEAD
  git -C "$jail/src/plugin" checkout -q --force FETCH_HEAD
  [ ! -d "$reference" ] || cp -rT "$reference" "$jail/src/reference"
  # The mounts are private, and vanish with the command.
  unshare --mount sh -ec "mount -t proc proc '$jail/proc'; mount --rbind /dev '$jail/dev'
    chroot '$jail' env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
      RRP_REFERENCE_DATA=/src/reference PIP_CERT=/etc/ssl/certs/ca-certificates.crt \
      sh -c 'cd /src/plugin && $tests'"
done
