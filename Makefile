# Each target sets up what it needs in .venv. Only Python 3.11+ and make are required.

N ?= 100
OUT ?= certificates
PYTHON ?= python3
BIN = .venv/bin
PIP = $(BIN)/python -P -m pip install --quiet --disable-pip-version-check

# The code of this checkout, whatever has been installed in .venv since.
SBC = $(BIN)/python -P sbc/__main__.py

# Passed through the environment, so that the shell never reads them as code.
export N OUT

.PHONY: certify check prove book supplement test bench fuzz mutants editable

certify: .venv/installed
	@$(SBC) certify --out "$$OUT" -- "$$N"

check: .venv/installed
	@$(SBC) check "$$OUT"; first=$$?; printf '\nThe standalone verifier:\n'; \
	folder=$$($(BIN)/python -I -S -c 'import os; print(os.path.expanduser(os.environ["OUT"]))'); \
	$(BIN)/python -I -S sbc/checker/standalone.py "$$folder" && exit $$first

prove: .venv/installed
	@$(SBC) prove "$$OUT"

book: .venv/installed
	@mkdir -p build
	@$(SBC) book "$$OUT" --coq -o build/book.html

supplement: .venv/installed
	@mkdir -p build
	@$(SBC) supplement "$$OUT" -o build/supplement.zip

test: .venv/installed-test editable
	$(BIN)/ruff check .
	$(BIN)/ruff format --check --quiet .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/python -P -m pytest -q -n auto --dist loadgroup

bench: .venv/installed-test editable
	@$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed; name one with PYTHON=")'
	@$(PYTHON) -m venv .venv || { rm -f $@; exit 1; }

.venv/installed: pyproject.toml | $(BIN)/python
	@echo "Setting up .venv, once." >&2
	@$(PIP) --editable . >&2
	@touch $@

.venv/installed-test: pyproject.toml | $(BIN)/python
	@echo "Adding the test tools to .venv, once." >&2
	@$(PIP) --editable '.[test]' >&2
	@touch $@ .venv/installed

# The tools import sbc for themselves, so undo any `pip install .` that has left a copy in the way.
editable: .venv/installed
	@$(BIN)/python -I -c 'import os, sbc; exit(not os.path.samefile(sbc.__path__[0], "sbc"))' \
		2>/dev/null || { echo "Pointing .venv at this checkout again." >&2; $(PIP) --editable . >&2; }

FUZZ_SECONDS ?= 120
FUZZ = -max_total_time=$(FUZZ_SECONDS) -verbosity=0 -print_final_stats=1

fuzz: .venv/installed-fuzz editable
	$(BIN)/python fuzz/certificates.py $(FUZZ)
	$(BIN)/python fuzz/user_files.py $(FUZZ)

mutants: .venv/installed-mutants editable
	$(BIN)/python tests/checker/mutate.py

.venv/installed-fuzz: .venv/installed
	@$(PIP) atheris >&2
	@touch $@

.venv/installed-mutants: .venv/installed
	@$(PIP) pytest >&2
	@touch $@
