#!/usr/bin/env bash
# Runs every test, the online ones too, on the last commit under each Debian suite named.
# A suite other than this machine's gets a chroot (2.5 GB each). Needs root.
set -euo pipefail
# shellcheck source=scripts/chroot.sh
. "$(dirname "$0")/chroot.sh"
# shellcheck source=/dev/null
own_suite=$(. /etc/os-release && echo "$VERSION_CODENAME")
tests="make test test-online"

for suite in "$@"; do
  echo "== Debian $suite"
  if [ "$suite" = "$own_suite" ]; then
    (cd "$root" && $tests)
  else
    prepare_chroot "$suite"
    in_chroot "$tests"
  fi
done
