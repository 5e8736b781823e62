using System.Text.Json.Nodes;
using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class ApspProblem : Problem
{
    /// <summary>The peak memory per pair of nodes in one component: working tables, outputs in transit, and the oracle's table.</summary>
    private const int BytesPerPair = 80;

    /// <summary>The same with weights or directions, which add rosters and tokens, and a copy of each link's arcs at nodes and centres.</summary>
    private const int BytesPerWeightedPair = 120, BytesPerWeightedLink = 800;

    public override string Name => "apsp";

    public override string Description => "all-pairs shortest paths";

    public override IReadOnlyList<string> MethodNames => [Methods.Ldc, Methods.Tradeoff, Methods.Direct, Methods.Gather];

    public override string? Objection(Graph graph, RunRequest request) => TradeoffObjection(graph, request);

    /// <summary>Runs a method without judging it.</summary>
    public static Run<DistanceTable> Simulate(Graph graph, RunRequest request) => request.Method switch
    {
        Methods.Gather => Simulator.Run(graph, GatherApsp.Program, request.Options),
        Methods.Tradeoff => Simulator.Run(graph, Tradeoff.Apsp(request.Epsilon), request.Options),
        _ => Host(graph, request, IsWeighted(graph) ? new WeightedApsp().Program : DelayedBfs.Apsp),
    };

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var pairs = Oracles.Components(graph).CountBy(label => label).Sum(component => (long)component.Value * component.Value);
        var bytes = IsWeighted(graph) ? pairs * BytesPerWeightedPair + (long)graph.LinkCount * BytesPerWeightedLink : pairs * BytesPerPair;
        MemoryBudget.Require(bytes, $"APSP on {graph.NodeCount} nodes");
        var run = Simulate(graph, request);
        return new(run.Cost, Summarise(run), DistanceJudge.Judge(run), new(["source", "target", "distance"], csv => WriteRows(run, csv)));
    }

    private static bool IsWeighted(Graph graph) => graph.IsWeighted || graph.IsDirected;

    private static JsonObject Summarise(Run<DistanceTable> run)
    {
        if (run.Outputs.Any(table => table.HasNegativeCycle))
            return new() { ["negativeCycle"] = true, ["reachablePairs"] = null, ["distanceSum"] = null, ["maxDistance"] = null };
        (long Pairs, Int128 Sum, long Max) total = (0, 0, long.MinValue);
        for (var target = 0; target < run.Outputs.Count; target++)
        {
            var (table, own) = (run.Outputs[target], run.Ids[target]);
            for (var i = 0; i < table.Count; i++)
            {
                if (table.Sources[i] != own) total = (total.Pairs + 1, total.Sum + table.Distances[i], Math.Max(total.Max, table.Distances[i]));
            }
        }
        return new()
        {
            ["negativeCycle"] = false,
            ["reachablePairs"] = total.Pairs,
            ["distanceSum"] = ExactDecimal.Format(total.Sum, run.Graph.WeightScale),
            ["maxDistance"] = ExactDecimal.Format(total.Pairs == 0 ? 0 : total.Max, run.Graph.WeightScale),
        };
    }

    private static void WriteRows(Run<DistanceTable> run, CsvOutput csv)
    {
        if (run.Outputs.Any(table => table.HasNegativeCycle)) return;
        var graph = run.Graph;
        var labels = Oracles.Components(graph);
        var components = Enumerable.Range(0, graph.NodeCount).ToLookup(node => labels[node]);
        for (var source = 0; source < graph.NodeCount; source++)
        {
            foreach (var target in components[labels[source]])
            {
                if (source != target && run.Outputs[target].From(run.Ids[source]) is { } distance)
                    csv.Row(graph.NameOf(source), graph.NameOf(target), ExactDecimal.Format(distance, graph.WeightScale));
            }
        }
    }
}
