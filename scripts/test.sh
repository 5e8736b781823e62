#!/usr/bin/env bash
# Runs the tests and properties, and requires 90% line coverage of src and specs.
set -euo pipefail

results=$PWD/artifacts/test-results

# The test host writes its coverage hits as it exits, and by default is killed 100 ms after its last test.
export VSTEST_TESTHOST_SHUTDOWN_TIMEOUT=60000
rm -rf "$results"
dotnet build CongestVerify.sln --configuration Release --verbosity quiet --nologo

run() {
  dotnet test "$1" --configuration Release --no-build --nologo --filter 'Speed!=Slow' --logger trx --results-directory "$results" \
    -p:CollectCoverage=true -p:SingleHit=true -p:Include='[CongestVerify]*%2c[CongestVerify.*]*%2c[congest]*' "${@:2}"
}

status=0
run properties -p:CoverletOutput="$results/properties.json" || status=1
run tests/CongestVerify.Tests -p:MergeWith="$results/properties.json" -p:CoverletOutput="$results/" -p:CoverletOutputFormat=cobertura \
  -p:Threshold=90 -p:ThresholdType=line -p:ThresholdStat=total || status=1
exit $status
