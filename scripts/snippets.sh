#!/usr/bin/env bash
# Checks that the code blocks which the docs take from files still equal them. With --refresh, rewrites the blocks.
set -euo pipefail

status=0
fresh=$(mktemp)
trap 'rm -f "$fresh"' EXIT
shopt -s nullglob
for page in *.md docs/*.md src/CongestVerify/README.md; do
  if ! awk -f scripts/lib/snippets.awk "$page" >"$fresh"; then
    status=1
  elif cmp -s "$page" "$fresh"; then
    continue
  elif [[ ${1:-} == --refresh ]]; then
    cat "$fresh" >"$page"
  else
    diff -u "$page" "$fresh" || true
    echo "$page differs from the files that it quotes. Run ./build.sh snippets --refresh." >&2
    status=1
  fi
done
exit "$status"
