#!/usr/bin/env bash
# Plans the example district with qgis_process, and leaves the results in build/demo or $1.
set -euo pipefail
cd "$(dirname "$0")/.."
out=${1:-build/demo}
example=resources/example.gpkg
mkdir -p "$out"
rm -f "$out/plan.gpkg" "$out/map.png"

scripts/qgis_process.sh run rrp:planrestoration -- \
  ROADS="$example|layername=roads" BLOCKED_FIELD=blocked MIN_FIELD=t_min MAX_FIELD=t_max \
  DEPOTS="$example|layername=depots" SETTLEMENTS="$example|layername=settlements" \
  POPULATION_FIELD=people NAME_FIELD=name \
  OUTPUT="$out/plan.gpkg|layername=roads_to_restore" OUTPUT_SETTLEMENTS="$out/plan.gpkg" \
  OUTPUT_NETWORK="$out/plan.gpkg" OUTPUT_REPORT="$out/report.html"

QT_QPA_PLATFORM=offscreen .venv/bin/python scripts/render_map.py "$out/map.png" "What to repair first" \
  "Roads to restore=$out/plan.gpkg|layername=roads_to_restore" \
  "Settlements=$out/plan.gpkg|layername=settlements" \
  "Depot=$example|layername=depots" \
  "All roads=$out/plan.gpkg|layername=network" \
  "River=$example|layername=rivers"
echo "See plan.gpkg, map.png and report.html in $out."
