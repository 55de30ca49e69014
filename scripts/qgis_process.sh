#!/usr/bin/env bash
# Runs qgis_process with this checkout as a plugin, in a scratch profile. Needs scripts/setup.sh.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

QGIS_CUSTOM_CONFIG_PATH=$(mktemp -d)
trap 'rm -rf "$QGIS_CUSTOM_CONFIG_PATH"' EXIT
PYTHONPATH=$(echo "$root"/.venv/lib/python3*/site-packages)
export QGIS_CUSTOM_CONFIG_PATH PYTHONPATH QT_QPA_PLATFORM=offscreen
export XDG_RUNTIME_DIR=$QGIS_CUSTOM_CONFIG_PATH PATH=/usr/bin:$PATH

plugins=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/python/plugins
mkdir -p "$plugins"
ln -s "$root" "$plugins/route_restoration"

# Debian 12's wrapper passes a flag that the program rejects.
program=$(command -v qgis_process.bin || command -v qgis_process)
"$program" plugins enable route_restoration >/dev/null 2>&1
"$program" "$@"
