#!/usr/bin/env bash
# Times `congest info` on lists of 1 and 10 million edges, and against networkx (needs python3 with networkx).
set -euo pipefail
python3 -c 'import networkx' 2>/dev/null || { echo "bench-reading needs python3 with networkx." >&2; exit 2; }
./congest info path:1 >/dev/null
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

python3 - "$scratch" <<'PYTHON'
import json, os, random, subprocess, sys, time

TOOL = ["dotnet", "artifacts/bin/CongestVerify.Cli/release/congest.dll", "info", "--json"]
# networkx times its own call, so starting Python and importing it are not held against it.
NETWORKX = """import networkx, sys, time
start = time.perf_counter()
graph = networkx.read_edgelist(sys.argv[1])
print(time.perf_counter() - start, len(graph), graph.number_of_edges() - networkx.number_of_selfloops(graph))"""


def write_list(edges):
    """Random pairs in random order, with a mean degree of 16."""
    path, nodes, draw = f"{sys.argv[1]}/{edges}.txt", edges // 8, random.Random(1).random
    with open(path, "w") as file:
        file.writelines(f"{int(draw() * nodes)} {int(draw() * nodes)}\n" for _ in range(edges))
    return path


def run(command):
    """Wall seconds, CPU seconds, peak megabytes and output."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed.")
    kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, kilobytes / 1024, output


paths = write_list(10**6), write_list(10**7)
rounds = [[run([*TOOL, path]) for path in paths] for _ in range(3)]
small, large = (min(runs) for runs in zip(*rounds))
theirs, *counts = min(tuple(map(float, run([sys.executable, "-c", NETWORKX, paths[0]])[3].split())) for _ in range(3))
graph = json.loads(small[3])["graph"]
if counts != [graph["nodes"], graph["edges"]]:
    sys.exit(f"networkx read {counts}, and congest read {graph}.")

for name, (wall, cpu, memory, _) in (("1 million edges", small), ("10 million edges", large)):
    print(f"{name:17} {wall:5.2f} s  {cpu:5.2f} s of CPU  {memory:4.0f} MB")
print(f"{'networkx, 1 million':17} {theirs:.2f} s")
time_ratio, memory_ratio, speed = large[0] / small[0], large[2] / small[2], theirs / small[0]
print(f"Ten times the edges: {time_ratio:.1f} times the time and {memory_ratio:.1f} times the memory (at most 12).")
print(f"{speed:.1f} times as fast as networkx (at least 5).")
sys.exit(max(time_ratio, memory_ratio) > 12 or speed < 5)
PYTHON
