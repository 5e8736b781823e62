#!/usr/bin/env bash
# Runs Stryker on a seeded sample of the clustering and simulation code, and requires 85% of the mutants killed.
# Usage: ./build.sh mutate [SEED [LINES]]
set -euo pipefail

seed=${1:-1}
lines=${2:-105}
work=$PWD/artifacts/mutation
mkdir -p "$work"
[[ -x $work/tool/dotnet-stryker ]] || dotnet tool install dotnet-stryker --version 5.1.0 --tool-path "$work/tool"

# Stryker cannot sample, but it can be confined to spans of characters. Each line of code is a span, ranked by a hash of the seed.
spans=$(dotnet run scripts/lib/sample-lines.cs -- "$seed" "$lines" src/CongestVerify.Algorithms/{Clustering,Simulations})
cat >"$work/stryker-config.json" <<JSON
{
  "stryker-config": {
    "project": "CongestVerify.Algorithms.csproj",
    "configuration": "Release",
    "mutate": [$spans],
    "test-case-filter": "Speed!=Slow&(FullyQualifiedName~Tests.Programs|FullyQualifiedName~Tests.Section|FullyQualifiedName~Tests.Snapshots)",
    "reporters": ["json", "html", "dots"],
    "concurrency": $(getconf _NPROCESSORS_ONLN),
    "thresholds": { "high": 90, "low": 85, "break": 85 }
  }
}
JSON
cd tests/CongestVerify.Tests
"$work/tool/dotnet-stryker" --config-file "$work/stryker-config.json" --output "$work" --skip-version-check
