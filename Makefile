BIN := .venv/bin
PYTHON ?= python3
WAREHOUSE := $(or $(EPISODES_DUCKDB),warehouse/episodes.duckdb)
INSTALL := $(BIN)/pip install --quiet --constraint requirements/constraints.txt

# Checks build the demo into a warehouse of their own, and leave the user's alone.
CHECKS := build/checks
DBT_PATHS := DBT_TARGET_PATH=$(CHECKS)/target DBT_LOG_PATH=$(CHECKS)/logs

SQL := models analyses tests/data
CHANGED_SQL = $(filter %.sql,$(shell git diff --name-only --diff-filter=d HEAD -- $(SQL); git ls-files --others $(SQL)))
# Those that read the project's declarations and lists, and build nothing.
QUICK_TESTS := $(addprefix tests/python/test_,interface.py traceability.py manual.py starter_lists.py mips_lists.py ohio_lists.py)

.PHONY: all setup demo report check test lint-python test-dbt lint-sql test-python test-spark bench calibration seeds
.NOTPARALLEL:

all: demo
	$(BIN)/dbt build --profiles-dir profiles
	@echo "The results are in $(WAREHOUSE). Start with the table fct_mips_tin_scores."
	@$(BIN)/episodes status

setup: .venv/installed

demo: data/demo/demo_manifest.json

report: .venv/installed
	@test -e $(WAREHOUSE) || $(MAKE) all
	$(BIN)/episodes report

# The quick checks before a commit. SQL is linted only where it differs from the last commit.
check: lint-python
	$(DBT_PATHS) EPISODES_DUCKDB=:memory: $(BIN)/dbt parse --profiles-dir profiles --quiet
	$(BIN)/pytest --quiet $(QUICK_TESTS)
	$(if $(CHANGED_SQL),$(MAKE) lint-sql SQL="$(CHANGED_SQL)")

test: lint-python test-dbt lint-sql test-python

lint-python: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

test-dbt: demo
	mkdir -p $(CHECKS)
	$(DBT_PATHS) EPISODES_DUCKDB=$(CHECKS)/episodes.duckdb $(BIN)/dbt build --profiles-dir profiles

lint-sql: .venv/installed-dev demo
	$(DBT_PATHS) EPISODES_DUCKDB=:memory: $(BIN)/sqlfluff lint $(SQL)

test-python: .venv/installed-dev
	$(BIN)/pytest --numprocesses 2 --dist loadgroup

# For example: make test-spark SPARK='--claims build/bench/people_445000 --executors 1 --input-schema'
test-spark: .venv/installed
	@command -v java >/dev/null || { echo "Spark needs Java 17 or 21 on the PATH."; exit 1; }
	$(INSTALL) --editable '.[spark]'
	$(BIN)/python tests/spark/compare_engines.py $(SPARK)

# For example: make bench BENCH='--lines 5000000 --skew'
bench: .venv/installed
	$(BIN)/python benchmarks/bench.py $(BENCH)

calibration: .venv/installed
	$(BIN)/python benchmarks/calibration.py

seeds: .venv/installed-dev
	$(BIN)/episodes rebuild-seeds

.venv/installed: pyproject.toml requirements/constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable .
	touch $@

.venv/installed-dev: .venv/installed requirements/reference.txt
	$(INSTALL) --editable '.[dev]'
	$(INSTALL) --no-deps --requirement requirements/reference.txt
	touch $@

data/demo/demo_manifest.json: .venv/installed $(wildcard src/respiratory_episodes/demo/*.py)
	$(BIN)/episodes demo
