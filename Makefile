PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test interop lint lock fuzz

run: .venv/.run  ## Serve the demo market
	$(BIN)/athex-sim serve

test: .venv/.test  ## Every test that needs only Python
	$(BIN)/pytest -q -n 3

interop: .venv/.dev  ## Tests against other programs; .ci/run shows what they need installed
	$(BIN)/pytest -q -m interop

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= $(filter-out harness test_%,$(basename $(notdir $(wildcard tests/fuzz/*.py))))

fuzz: .venv/.test  ## Each of FUZZ_TARGETS under atheris, for FUZZ_SECONDS
	$(BIN)/python -m pip install --quiet --disable-pip-version-check 'atheris>=3'
	for target in $(FUZZ_TARGETS); do \
		$(BIN)/python -m tests.fuzz.harness $$target -max_total_time=$(FUZZ_SECONDS) || exit; \
	done

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lock:  ## Needs uv
	uv pip compile --quiet --universal --all-extras --python-version 3.11 --no-header --no-annotate pyproject.toml -o requirements.lock

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c requirements.lock -e .
	@touch $@

.venv/.test .venv/.dev: .venv/.%: pyproject.toml requirements.lock | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c requirements.lock -e '.[$*]'
	@touch $@
