#!/usr/bin/env bash
# Runs one target: ./build.sh NAME runs scripts/NAME.sh from the root of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

if [[ $# -eq 0 || ! -f scripts/$1.sh ]]; then
  echo "Usage: ./build.sh TARGET" >&2
  for script in scripts/*.sh; do
    printf '  %-14s %s\n' "$(basename "$script" .sh)" "$(sed -n '2s/^# //p' "$script")" >&2
  done
  [[ ${1:-} == --help ]] && exit 0
  exit 2
fi

# shellcheck source=scripts/lib/z3.sh
source scripts/lib/z3.sh
provide_z3 "$PWD"
exec bash "scripts/$1.sh" "${@:2}"
