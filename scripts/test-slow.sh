#!/usr/bin/env bash
# Runs the tests that take too long for every change: large graphs, many seeds and long searches.
set -euo pipefail

for project in properties tests/CongestVerify.Tests; do
  dotnet test "$project" --configuration Release --nologo --filter 'Speed=Slow'
done
