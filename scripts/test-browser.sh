#!/usr/bin/env bash
# Drives each kind of report in headless Chromium, and renders the DOT and TikZ figures.
set -euo pipefail

CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
for tool in "${CHROMIUM:-chromium}" node npm neato pdflatex pdftotext; do
  command -v "$tool" >/dev/null && continue
  echo "$tool is missing. This test needs Node.js 20 or later, and on Debian:" >&2
  echo "  apt-get install chromium graphviz texlive-latex-base texlive-pictures poppler-utils" >&2
  exit 2
done

./congest --version >/dev/null
[[ -d tests/browser/node_modules ]] || npm ci --prefix tests/browser --no-audit --no-fund
CHROMIUM=$CHROMIUM node --test tests/browser/reports.test.js
