#!/usr/bin/env bash
# Measures speed and memory as ratios in one run. Name groups to run only those; --list shows them.
set -euo pipefail

dotnet build tests/CongestVerify.Benchmarks --configuration Release --verbosity quiet --nologo >&2
exec dotnet artifacts/bin/CongestVerify.Benchmarks/release/CongestVerify.Benchmarks.dll "$@"
