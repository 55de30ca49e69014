#!/usr/bin/env bash
# Schedules three crews in the example district with qgis_process, and leaves the results in build/demo or $1.
set -euo pipefail
cd "$(dirname "$0")/.."
out=${1:-build/demo}
example=resources/example.gpkg
mkdir -p "$out"
rm -f "$out/plan.gpkg" "$out/map.png"

scripts/qgis_process.sh run rrp:schedulecrews -- \
  CREWS=3 SPEED=20 WORK_HOURS=10 START=2015-04-27T06:00 \
  ROADS="$example|layername=roads" BLOCKED_FIELD=blocked MIN_FIELD=t_min MAX_FIELD=t_max \
  DEPOTS="$example|layername=depots" SETTLEMENTS="$example|layername=settlements" \
  POPULATION_FIELD=people NAME_FIELD=name \
  OUTPUT="$out/plan.gpkg|layername=roads_to_restore" OUTPUT_SETTLEMENTS="$out/plan.gpkg" \
  OUTPUT_NETWORK="$out/plan.gpkg" OUTPUT_ROUTES="$out/plan.gpkg" \
  OUTPUT_REPORT="$out/report.html" OUTPUT_PACK="$out/pack"

PYTHONPATH=tests .venv/bin/python scripts/render_map.py "$out/map.png" "Three crews in the example district" \
  "Roads to restore=$out/plan.gpkg|layername=roads_to_restore" \
  "Settlements=$out/plan.gpkg|layername=settlements" \
  "Depot=$example|layername=depots" \
  "Drives=$out/plan.gpkg|layername=routes" \
  "All roads=$out/plan.gpkg|layername=network" \
  "River=$example|layername=rivers"
echo "See plan.gpkg, map.png, report.html and pack/ in $out."
