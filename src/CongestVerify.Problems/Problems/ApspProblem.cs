using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal static class ApspProblem
{
    /// <summary>The peak memory per pair of nodes in one component: working tables, outputs in transit, and the oracle's table.</summary>
    private const int BytesPerPair = 80;

    /// <summary>The same for the pipelined BFSs, which keep a source and its distance in one integer.</summary>
    private const int BytesPerPipelinedPair = 18;

    /// <summary>The same with weights or directions, which add rosters and tokens, and a copy of each link's arcs at nodes and centres.</summary>
    private const int BytesPerWeightedPair = 120, BytesPerWeightedLink = 800;

    /// <summary>A generous figure for either case. Too high a guess only makes a sweep run fewer large graphs at once.</summary>
    private const int MostBytesPerPair = 200;

    public static Problem<DistanceTable> Declaration { get; } = new("apsp", "all-pairs shortest paths")
    {
        Methods =
        [
            Methods.ThroughLdc(Guest, "Theorem 1.1", Parameters.Guest),
            new(Methods.Tradeoff, (graph, request) => IfItFits(graph, Baselines.TradeoffApsp(request.Get(Parameters.Epsilon))))
            {
                Parameters = [Parameters.Epsilon],
                Labels = [EpsilonRange.Label],
                Bound = request => TradeoffBound(request.Get(Parameters.Epsilon).Value),
                Clusters = (run, request) => EpsilonRange.Redraw(run, request, buildsEnsemble: true),
            },
            Methods.Directly(Guest, Parameters.Guest),
            new(Methods.Gather, (graph, _) => IfItFits(graph, Baselines.GatherApsp)) { IsBaseline = true },
        ],
        Objection = Objection,
        BytesPerPair = MostBytesPerPair,
        Judge = (run, _) => Assess(run),
    };

    private static PaperBound TradeoffBound(double epsilon) => new(2 - epsilon, 2 + epsilon, "Theorem 1.2");

    private static bool IsWeighted(Graph graph) => graph.IsWeighted || graph.IsDirected;

    private static bool IsPipelined(RunRequest request) => request.Get(Parameters.Guest) == Parameters.Pipelined;

    // A guest that does not suit the graph is a mistake in the command, and no reason to leave its methods out.
    private static string? Objection(Graph graph, RunRequest request) => IsPipelined(request) && IsWeighted(graph)
        ? throw new InputException(
            $"--guest pipelined needs an unweighted, undirected graph, and this one is {(graph.IsWeighted ? "weighted" : "directed")}. "
            + "Add --unweighted to ignore weights and directions, or leave --guest out.")
        : Methods.TradeoffObjection(graph, request);

    private static BroadcastProgram<DistanceTable> Guest(Graph graph, RunRequest request) => IsPipelined(request)
        ? IfItFits(graph, Baselines.PipelinedApsp, BytesPerPipelinedPair)
        : IfItFits(graph, IsWeighted(graph) ? Baselines.WeightedApsp : Baselines.UnweightedApsp);

    /// <summary>Gives the program back, or refuses a graph whose tables would not fit in memory.</summary>
    private static TProgram IfItFits<TProgram>(Graph graph, TProgram program, int bytesPerPair = BytesPerPair)
    {
        var pairs = Oracles.Components(graph).CountBy(label => label).Sum(size => (long)size.Value * size.Value);
        var bytes = IsWeighted(graph)
            ? pairs * BytesPerWeightedPair + (long)graph.LinkCount * BytesPerWeightedLink
            : pairs * bytesPerPair;
        MemoryBudget.Require(bytes, $"APSP on {graph.NodeCount} nodes");
        return program;
    }

    private static Judgement Assess(Run<DistanceTable> run)
    {
        var distances = DistanceJudge.Judge(run);
        return new(distances.Statement, distances.Violation)
        {
            Summary = Summarise(run),
            Table = (["source", "target", "distance"], Rows(run)),
        };
    }

    private static (string, object?)[] Summarise(Run<DistanceTable> run)
    {
        if (run.Outputs.Any(table => table.HasNegativeCycle))
            return [("negativeCycle", true), ("reachablePairs", null), ("distanceSum", null), ("maxDistance", null)];
        var (pairs, sum, max) = (0L, Int128.Zero, long.MinValue);
        for (var target = 0; target < run.Outputs.Count; target++)
        {
            var (table, own) = (run.Outputs[target], run.Ids[target]);
            for (var i = 0; i < table.Count; i++)
            {
                if (table.SourceAt(i) == own) continue;
                var distance = table.DistanceAt(i);
                pairs++;
                sum += distance;
                max = Math.Max(max, distance);
            }
        }
        return
        [
            ("negativeCycle", false),
            ("reachablePairs", pairs),
            ("distanceSum", ExactDecimal.Format(sum, run.Graph.WeightScale)),
            ("maxDistance", ExactDecimal.Format(pairs == 0 ? 0 : max, run.Graph.WeightScale)),
        ];
    }

    private static IEnumerable<object?[]> Rows(Run<DistanceTable> run)
    {
        if (run.Outputs.Any(table => table.HasNegativeCycle)) yield break;
        var graph = run.Graph;
        var labels = Oracles.Components(graph);
        var components = Enumerable.Range(0, graph.NodeCount).ToLookup(node => labels[node]);
        for (var source = 0; source < graph.NodeCount; source++)
        {
            foreach (var target in components[labels[source]])
            {
                if (source != target && run.Outputs[target].From(run.Ids[source]) is { } distance)
                    yield return [graph.NameOf(source), graph.NameOf(target), ExactDecimal.Format(distance, graph.WeightScale)];
            }
        }
    }
}
