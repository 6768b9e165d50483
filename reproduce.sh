#!/usr/bin/env bash
# Runs the notebooks headless, and writes the report. See --help.
set -euo pipefail

# shellcheck source=bin/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/bin/common.sh"
export PYTHONPATH=$STEPWAVE_HOME/src/main/python PYTHONDONTWRITEBYTECODE=1

# Help, a dry run and a mistaken option need no build and no packages, so they are answered first.
require_python
plan=$(python3 -m reproduce.plan "$@")
if [[ -n $plan ]]; then
  echo "$plan"
  exit 0
fi

prepare_kernel
for packages in $(python3 -m reproduce.requirements "$@"); do
  install "$packages"
done
exec "$STEPWAVE_HOME/.venv/bin/python" -m reproduce "$@"
