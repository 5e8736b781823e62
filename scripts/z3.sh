#!/usr/bin/env bash
# Fetches Z3 if there is none, even if an earlier attempt failed.
set -euo pipefail
# shellcheck source=scripts/lib/z3.sh
source scripts/lib/z3.sh

if ! has_z3 "$PWD"; then
  if ! command -v apt-get >/dev/null; then
    echo "Fetching needs apt-get. Install Z3 another way, and name its library in CONGEST_Z3_LIBRARY." >&2
    exit 1
  fi
  rm -f artifacts/z3/fetch-failed.log
  fetch_z3 "$PWD"
fi
echo "Z3 is in place." >&2
