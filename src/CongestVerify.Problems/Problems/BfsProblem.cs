using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class BfsProblem : Problem
{
    public override string Name => "bfs";

    public override string Description => "one breadth-first tree over the links";

    public override IReadOnlyList<string> MethodNames => [Methods.Direct, Methods.Ldc, Methods.Tradeoff];

    public override IEnumerable<string> Parameters(string method) => ["source", .. base.Parameters(method)];

    public override string? Objection(Graph graph, RunRequest request) =>
        graph.NodeCount == 0 ? "The graph has no nodes, so a BFS has no source." : TradeoffObjection(graph, request);

    /// <summary>Each distance must be the true one, and each parent a neighbour one hop closer.</summary>
    public static Violation? Judge(Graph graph, int source, Func<int, (long Distance, int Parent)?> outputOf)
    {
        var hops = Oracles.Bfs(graph, source);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var (distance, parent) = outputOf(node) ?? (-1, -1);
            if (distance != hops[node]) return new("distance", node, $"has distance {distance}, and it is {hops[node]} (−1 is out of reach)");
            if (distance > 0 && (parent < 0 || !graph.AreLinked(node, parent) || hops[parent] != distance - 1))
                return new("parent", node, "has a parent that is no neighbour one hop closer to the source");
        }
        return null;
    }

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var source = request.Source is { } name ? NodeNamed(graph, name) : 0;
        var run = Host(graph, request with { Options = request.Options with { Input = node => node == source ? [1] : [] } }, Bfs.Program, Bfs.Aggregated);
        (long Distance, int Parent)? OutputOf(int node) => run.Outputs[node] is var (distance, parent) ? (distance, run.NodeOf(parent)) : null;

        return new(
            run.Cost,
            new() { ["reached"] = run.Outputs.Count(output => output is not null), ["maxDistance"] = ExactDecimal.Format(run.Outputs.Max(output => output?.Distance ?? 0), 0) },
            new("every distance and parent agrees with a sequential BFS", Judge(graph, source, OutputOf)),
            new(["node", "distance", "parent"], csv =>
            {
                for (var node = 0; node < graph.NodeCount; node++)
                {
                    if (OutputOf(node) is var (distance, parent)) csv.Row(graph.NameOf(node), distance, parent < 0 ? null : graph.NameOf(parent));
                }
            }));
    }

    private static int NodeNamed(Graph graph, string name)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (graph.NameOf(node) == name) return node;
        }
        throw new InputException($"--source {name}: the graph has no node of that name. Its first node is \"{graph.NameOf(0)}\".");
    }
}
