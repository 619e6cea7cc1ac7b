# Each target sets up what it needs in .venv. Only Python 3.11+ and make are required.

N ?= 100
OUT ?= certificates
PYTHON ?= python3
BIN = .venv/bin

# Passed through the environment, so that the shell never reads them as code.
export N OUT

.PHONY: certify check prove book supplement test bench fuzz mutants

certify: .venv/installed
	@$(BIN)/sbc certify --out "$$OUT" -- "$$N"

check: .venv/installed
	@$(BIN)/sbc check "$$OUT"; first=$$?; printf '\nThe standalone verifier:\n'; \
	$(BIN)/python -I -S sbc/checker/standalone.py "$$OUT" && exit $$first

prove: .venv/installed
	@$(BIN)/sbc prove "$$OUT"

book: .venv/installed
	@mkdir -p build
	@$(BIN)/sbc book "$$OUT" -o build/book.html

supplement: .venv/installed
	@mkdir -p build
	@$(BIN)/sbc supplement "$$OUT" -o build/supplement.zip

test: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check --quiet .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest -q -n auto --dist loadgroup

bench: .venv/installed-test
	@$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed; name one with PYTHON=")'
	@$(PYTHON) -m venv .venv || { rm -f $@; exit 1; }

.venv/installed: pyproject.toml | $(BIN)/python
	@echo "Setting up .venv, once." >&2
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable . >&2
	@touch $@

.venv/installed-test: pyproject.toml | $(BIN)/python
	@echo "Adding the test tools to .venv, once." >&2
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[test]' >&2
	@touch $@ .venv/installed

FUZZ_SECONDS ?= 120
FUZZ = -max_total_time=$(FUZZ_SECONDS) -verbosity=0 -print_final_stats=1

fuzz: .venv/installed-fuzz
	$(BIN)/python fuzz/certificates.py $(FUZZ)
	$(BIN)/python fuzz/user_files.py $(FUZZ)

mutants: .venv/installed-mutants
	$(BIN)/python tests/checker/mutate.py

.venv/installed-fuzz: .venv/installed
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check atheris >&2
	@touch $@

.venv/installed-mutants: .venv/installed
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check pytest >&2
	@touch $@
