using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class FloodProblem : Problem
{
    public override string Name => "flood";

    public override string Description => "each node broadcasts the least ID it has seen, every round";

    public override IReadOnlyList<string> MethodNames => [Methods.Direct, Methods.Ldc, Methods.Tradeoff];

    public override IEnumerable<string> Parameters(string method) => ["rounds", .. base.Parameters(method)];

    public override string? Objection(Graph graph, RunRequest request) => TradeoffObjection(graph, request);

    /// <summary>Each value must be the least ID within that many hops. IDs claim nodes in increasing order, each by a bounded search.</summary>
    public static Violation? Judge(Graph graph, IReadOnlyList<long> ids, IReadOnlyList<long> values, long hops)
    {
        var hopsLeft = new long[graph.NodeCount];
        Array.Fill(hopsLeft, -1);
        Queue<(int Node, long HopsLeft)> frontier = [];
        foreach (var origin in Enumerable.Range(0, graph.NodeCount).OrderBy(node => ids[node]))
        {
            frontier.Enqueue((origin, hops));
            while (frontier.TryDequeue(out var step))
            {
                if (step.HopsLeft <= hopsLeft[step.Node]) continue;
                if (hopsLeft[step.Node] < 0 && values[step.Node] != ids[origin])
                    return new("least ID", step.Node, $"holds {values[step.Node]}, and the least ID in reach is {ids[origin]}");

                // With no limit, an earlier and smaller ID has taken everything beyond this node too.
                hopsLeft[step.Node] = hops == long.MaxValue ? hops : step.HopsLeft;
                foreach (var neighbour in graph.Neighbours(step.Node)) frontier.Enqueue((neighbour, step.HopsLeft - 1));
            }
        }
        return null;
    }

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Host(graph, request, Flood.Program(request.Rounds), Flood.Aggregated(request.Rounds));
        return new(
            run.Cost,
            new() { ["distinctValues"] = run.Outputs.Distinct().Count() },
            new("every node holds the least ID within reach", Judge(graph, run.Ids, run.Outputs, request.Rounds ?? long.MaxValue)),
            new(["node", "value"], csv =>
            {
                for (var node = 0; node < graph.NodeCount; node++) csv.Row(graph.NameOf(node), run.Outputs[node]);
            }));
    }
}
