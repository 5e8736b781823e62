using System.Text.Json.Nodes;
using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>The JSON of a run. Scripts depend on these names, so they may be added to but never changed.</summary>
internal static class RunJson
{
    public const int Schema = 1;

    public static JsonObject Of(Graph graph) => new()
    {
        ["nodes"] = graph.NodeCount,
        ["edges"] = graph.EdgeCount,
        ["directed"] = graph.IsDirected,
        ["weighted"] = graph.IsWeighted,
        ["components"] = Oracles.Components(graph).Distinct().Count(),
    };

    public static JsonObject Of(Problem problem, Graph graph, RunRequest request, RunResult result)
    {
        JsonObject json = new() { ["schema"] = Schema, ["problem"] = problem.Name, ["method"] = request.Method, ["seed"] = request.Options.Seed };
        if (problem.Parameters(request.Method).Contains("eps")) json["eps"] = request.Epsilon.ToString();
        if (RangeOf(result.Cost) is { } range) json["range"] = range;
        json["graph"] = Of(graph);
        json["cost"] = Of(result.Cost);
        json["result"] = result.Summary.DeepClone();
        json["verified"] = result.Verdict.IsAccepted;
        json["verdict"] = result.Verdict.Violation?.Describe(graph) ?? result.Verdict.Statement;
        return json;
    }

    /// <summary>The ranges of ε that the run used: <c>ldc</c>, <c>general</c> or <c>star</c>. Components of different sizes may differ.</summary>
    public static string? RangeOf(Ledger cost)
    {
        List<string> used = [];
        foreach (var (range, name) in (ReadOnlySpan<(TradeoffRange, string)>)[(TradeoffRange.Ldc, "ldc"), (TradeoffRange.General, "general"), (TradeoffRange.Star, "star")])
        {
            if (cost.Notes.Count > 0 && cost.Notes.ContainsKey(Notes.Range(range))) used.Add(name);
        }
        return used.Count == 0 ? null : string.Join('+', used);
    }

    public static long Retries(Ledger cost) => cost.Notes.GetValueOrDefault(Notes.SchedulerRetry) + cost.Notes.GetValueOrDefault(Notes.LandmarkRetry);

    private static JsonObject Of(Ledger cost) => new()
    {
        ["rounds"] = cost.Rounds,
        ["busyRounds"] = cost.BusyRounds,
        ["messages"] = cost.Messages,
        ["bits"] = cost.Bits,
        ["broadcasts"] = cost.Broadcasts,
        ["maxEdgeCongestion"] = cost.MaxEdgeCongestion,
        ["maxMessageBits"] = cost.MaxMessageBits,
        ["bandwidthBits"] = cost.BandwidthBits,
        ["wordBits"] = cost.WordBits,
        ["retries"] = Retries(cost),
        ["stages"] = new JsonArray([.. cost.Stages.Select(stage =>
            new JsonObject { ["name"] = stage.Name, ["rounds"] = stage.Rounds, ["messages"] = stage.Messages, ["bits"] = stage.Bits })]),
    };
}
