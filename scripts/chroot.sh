# shellcheck shell=bash
# For other scripts to source: a Debian chroot in CHROOTS that holds the last commit. Needs root.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# prepare_chroot SUITE sets $jail.
prepare_chroot() {
  local mirror reference=${RRP_REFERENCE_DATA:-$root/../shared}
  jail=${CHROOTS:-/var/tmp/route-restoration}/$1
  if [ ! -x "$jail/usr/bin/make" ]; then
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap
    mkdir -p "$jail"
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)
    # The recipe for sid also serves suites that are newer than this debootstrap.
    debootstrap --variant=minbase --include=make,git,ca-certificates "$1" "$jail" "$mirror" sid
  fi
  # So that pip trusts what this machine trusts.
  cp -r /usr/local/share/ca-certificates "$jail/usr/local/share/"
  chroot "$jail" update-ca-certificates >/dev/null

  git init -q "$jail/src/plugin"
  git -C "$jail/src/plugin" fetch -q "$root" HEAD
  git -C "$jail/src/plugin" checkout -q --force FETCH_HEAD
  [ ! -d "$reference" ] || cp -rT "$reference" "$jail/src/reference"
}

# in_chroot COMMAND runs it in the checkout. The mounts are private, and vanish with the command.
in_chroot() {
  # shellcheck disable=SC2016
  unshare --mount sh -ec 'mount -t proc proc "$1/proc"; mount --rbind /dev "$1/dev"
    chroot "$1" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
      RRP_REFERENCE_DATA=/src/reference PIP_CERT=/etc/ssl/certs/ca-certificates.crt \
      sh -ec "cd /src/plugin; $2"' - "$jail" "$1"
}
