PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test interop simulate bench reference lint lock fuzz

run: .venv/.run  ## Serve the demo market
	$(BIN)/athex-sim serve

test: .venv/.test  ## Every test that needs only Python
	$(BIN)/pytest -q -n 3

interop: .venv/.dev  ## Tests against other programs; .ci/run shows what they need installed
	$(BIN)/pytest -q -m interop

SEEDS ?= 10000

simulate: .venv/.test  ## SEEDS seeded runs of dropped connections, garbled bytes and crashes
	$(BIN)/python -m tests.simulation --seeds $(SEEDS)

bench: .venv/.run  ## The figures in docs/performance.md; ONLY names some of them
	$(BIN)/python -m tests.benchmarks $(ONLY)

reference: .venv/.run  ## Write docs/fix-reference.md from the tables
	$(BIN)/python -m tests.fix_reference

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
