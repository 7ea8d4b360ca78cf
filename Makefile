# Each target first makes .venv from the pinned requirements, if it is missing or out of date.
PYTHON ?= python3
export PATH := $(CURDIR)/.venv/bin:$(PATH)
# uv leaves it to Python to compile a library on its first import, which must then be kept.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test lint lock lowest

# DVC needs git. In a downloaded copy there is no dvc.lock to keep up to date for a commit.
run: .venv/ready
	@.venv/bin/stackfactors run
	@if [ -e .git ]; then .venv/bin/dvc commit --force --quiet dvc.yaml; fi

test: .venv/ready-dev
	.venv/bin/pytest -n auto

lint: .venv/ready-dev
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports --no-cache

.venv/ready: requirements.txt pyproject.toml
	@$(PYTHON) scripts/install.py requirements.txt
	@touch $@

.venv/ready-dev: .venv/ready requirements-dev.txt
	@$(PYTHON) scripts/install.py requirements-dev.txt
	@touch $@

# Needs uv. The pins hold for every platform and for Python 3.11 and later.
LOCK = uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate
lock:
	$(LOCK) pyproject.toml -o requirements.txt
	$(LOCK) pyproject.toml --extra dev -c requirements.txt -o requirements-dev.txt

# Needs uv. Tests the lower bounds in pyproject.toml.
LOWEST = build/lowest
lowest:
	uv venv --quiet --clear --python 3.11 $(LOWEST)
	uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable ".[ocr]"
	uv pip freeze --quiet --python $(LOWEST) --exclude-editable > $(LOWEST)/pins.txt
	uv pip install --quiet --python $(LOWEST) --constraints $(LOWEST)/pins.txt pip --editable ".[dev]"
	PATH="$(CURDIR)/$(LOWEST)/bin:$$PATH" pytest -n auto
