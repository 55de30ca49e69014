BIN := .venv/bin
export QT_QPA_PLATFORM := offscreen

.PHONY: demo test setup lint example

demo: setup
	scripts/demo.sh

test: lint
	$(BIN)/pytest

setup:
	scripts/setup.sh

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	scripts/typecheck.sh

example: setup
	rm -f resources/example.gpkg
	scripts/qgis_process.sh run rrp:exampledata -- \
	  $(foreach layer,ROADS RAW_ROADS DEPOTS SETTLEMENTS HAZARDS RIVERS,OUTPUT_$(layer)=resources/example.gpkg)
