#!/usr/bin/env bash
# Writes docs/claims.md from the claims in specs/.
set -euo pipefail
page=$(./congest claims --markdown)
mkdir -p docs
printf '%s\n' "$page" >docs/claims.md
