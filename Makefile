# Each target sets up what it needs in .venv. Only Python 3.11+ and make are required.

N ?= 100
OUT ?= certificates
PYTHON ?= python3
VENV = .venv
BIN = $(VENV)/bin
INSTALL = install --quiet --disable-pip-version-check
PIP = PYTHONDONTWRITEBYTECODE= $(BIN)/python -P -m pip $(INSTALL)

# The code of this checkout, whatever has been installed in .venv since.
SBC = $(BIN)/python -P sbc/__main__.py

# Passed through the environment, so that the shell never reads them as code.
export N OUT

.PHONY: certify check prove audit book supplement test quick-test bench fuzz mutants editable venv

certify: $(VENV)/installed
	@$(SBC) certify --out "$$OUT" -- "$$N"

check: $(VENV)/installed
	@$(SBC) check "$$OUT"; first=$$?; printf '\nThe standalone verifier:\n'; \
	folder=$$($(BIN)/python -I -S -c 'import os; print(os.path.expanduser(os.environ["OUT"]))'); \
	$(BIN)/python -I -S sbc/checker/standalone.py "$$folder" && exit $$first

prove: $(VENV)/installed
	@$(SBC) prove "$$OUT"

audit: $(VENV)/installed
	@$(SBC) audit "$$OUT" --coq

book: $(VENV)/installed
	@mkdir -p build
	@$(SBC) book "$$OUT" --coq -o build/book.html

supplement: $(VENV)/installed
	@mkdir -p build
	@$(SBC) supplement "$$OUT" --coq -o build/supplement.zip

test: $(VENV)/installed-test editable
	$(BIN)/ruff check .
	$(BIN)/ruff format --check --quiet .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/python -P -m pytest -q -n auto --dist loadgroup

# Without the linters, and without the tests that are slow or need Coq, Chromium or a cluster.
quick-test: $(VENV)/installed-test editable
	$(BIN)/python -P -m pytest -q -n auto --quick

bench: $(VENV)/installed-test editable
	@$(BIN)/python -m benchmarks

# Make the environment if it is missing, or if its Python has gone or is now another version.
IS_SOUND := $(shell $(BIN)/python -I -c \
	'import os, site; print(os.path.isdir(site.getsitepackages()[0]))' 2>/dev/null)
ifneq ($(IS_SOUND),True)
$(VENV)/installed: venv
endif

venv:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed; name one with PYTHON=")'
	@rm -f $(BIN)/python $(BIN)/python3 $(BIN)/python3.* $(VENV)/installed*
	@$(PYTHON) -m venv --without-pip $(VENV)

# Two things save time. If Python has a recent pip, that fills the environment, which would
# otherwise need its own first. And only what sbc may run is compiled to bytecode, on all cores.
$(VENV)/installed: pyproject.toml
	@echo "Setting up $(VENV), once." >&2
	@$(PYTHON) -P -m pip --python $(VENV) $(INSTALL) --no-compile pip --editable . >/dev/null 2>&1 \
		|| { $(OWN_PIP) && $(PIP) --no-compile --editable . >&2; }
	@$(BIN)/python -I -W ignore -m compileall -qq -j 0 -x '$(NOT_RUN)' $(VENV)/lib || true
	@touch $@

NOT_RUN = site-packages/(pip|.*/tests|.*/benchmarks)/
OWN_PIP = { $(PIP) --help || $(BIN)/python -I -m ensurepip --default-pip; } >/dev/null 2>&1 \
	|| { echo "This Python has no pip. On Debian or Ubuntu, install python3-venv." >&2; exit 1; }

$(VENV)/installed-test: $(VENV)/installed
	@echo "Adding the test tools to $(VENV), once." >&2
	@$(PIP) --editable '.[tools]' >&2
	@$(PIP) --only-binary ortools --editable '.[search]' >&2 \
		|| echo "OR-Tools cannot be installed here, so the tests that search will be skipped." >&2
	@touch $@

# The tools import sbc for themselves, so undo any `pip install .` that has left a copy in the way.
editable: $(VENV)/installed
	@$(BIN)/python -I -c 'import os, sbc; exit(not os.path.samefile(sbc.__path__[0], "sbc"))' \
		2>/dev/null || { echo "Pointing $(VENV) at this checkout again." >&2; $(PIP) --editable . >&2; }

FUZZ_SECONDS ?= 120
FUZZ = -max_total_time=$(FUZZ_SECONDS) -verbosity=0 -print_final_stats=1

fuzz: $(VENV)/installed-fuzz editable
	$(BIN)/python fuzz/certificates.py $(FUZZ)
	$(BIN)/python fuzz/user_files.py $(FUZZ)

mutants: $(VENV)/installed-mutants editable
	$(BIN)/python tests/checker/mutate.py

$(VENV)/installed-fuzz: $(VENV)/installed
	@$(PIP) atheris >&2
	@touch $@

$(VENV)/installed-mutants: $(VENV)/installed
	@$(PIP) pytest >&2
	@touch $@
