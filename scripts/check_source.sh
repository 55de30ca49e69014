#!/usr/bin/env bash
# Runs import-linter and mypy. The plugin is a package, so it is checked under its installed name.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
links=$(mktemp -d)
trap 'rm -rf "$links"' EXIT
ln -s "$root" "$links/route_restoration"
mypy=("$root/.venv/bin/mypy" --config-file "$root/pyproject.toml")

cd "$links"
"$root/.venv/bin/lint-imports" --config "$root/.importlinter" --no-cache --no-logo
"${mypy[@]}" --cache-dir "$root/.mypy_cache/plugin" \
  route_restoration/{plugin.py,algorithms,rrp_core}
cd "$root"
MYPYPATH=benchmarks:scripts:tests "${mypy[@]}" --cache-dir "$root/.mypy_cache/tools" \
  --explicit-package-bases --follow-imports silent scripts/*.py benchmarks/*.py
