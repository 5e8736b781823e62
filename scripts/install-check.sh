#!/usr/bin/env bash
# Packs a clone of the last commit, runs its examples, moves it away, and tries the installed tool and library.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
expect() { grep -q "$1" "$2" || { cat "$2" && echo "Expected to read: $1" >&2 && exit 1; }; }

git clone --quiet "file://$PWD" "$work/clone"
cd "$work"
clone/build.sh pack
clone/build.sh examples
cp -r clone/artifacts/packages feed
cp clone/examples/bfs.cs .
dependencies=$work/moved/artifacts/example-packages
mv clone moved
rm -rf "$dependencies"/congestverify*
export NUGET_PACKAGES=$dependencies

dotnet tool install CongestVerify.Cli --tool-path tools --source feed
tools/congest run apsp path:8 --json >run.json
expect '"verified": true' run.json
tools/congest verify theorem-3.3 --json >verify.json
expect '"kind": "smt"' verify.json
echo "The installed tool runs apsp, and verifies theorem-3.3 with Z3."

# The library works away from the checkout, and brings its analyzer along.
sed -e "1a #:property RestoreAdditionalProjectSources=$work/feed" -e '1a #:property PublishAot=false' \
  -e 's/^    node.Broadcast(distance);/& _ = Random.Shared.Next();/' bfs.cs >user.cs
dotnet run user.cs >user.txt 2>&1 || true
expect '^HOLDS' user.txt
expect 'warning CV003' user.txt
echo "The library and its analyzer work outside the checkout."

# Start-up, in processor time, against a program that does nothing.
printf '#:property PublishAot=false\nreturn 0;\n' >empty.cs
dotnet build empty.cs --configuration Release --output empty --verbosity quiet --nologo --tl:off -clp:NoSummary
seconds() { TIMEFORMAT='%U %S' && { time for _ in {1..20}; do "$@" >/dev/null 2>&1; done; } 2>&1 | awk '{ print ($1 + $2) / 20 }'; }
awk -v tool="$(seconds tools/congest run apsp path:8)" -v empty="$(seconds empty/empty)" 'BEGIN {
  printf "congest run apsp path:8 takes %.0f ms, %.1f times an empty program (%.0f ms). The limit is 5 times.\n", 1000 * tool, tool / empty, 1000 * empty
  exit tool > 5 * empty
}'
