#!/usr/bin/env bash
# Shows the snapshots that the last test run changed, and accepts them.
set -euo pipefail

# A test asserts its oracle's verdict before it takes a snapshot, so a wrong answer never leaves a file to accept.
accepted=0
while IFS= read -r -d '' received; do
  verified=${received/.received./.verified.}
  [[ -f $verified ]] || : >"$verified"
  git --no-pager diff --no-index -- "$verified" "$received" || true
  mv "$received" "$verified"
  accepted=$((accepted + 1))
done < <(find tests properties examples -name '*.received.*' -print0)
echo "Accepted $accepted snapshot(s)."
