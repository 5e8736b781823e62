using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace CongestVerify.Experiments;

/// <summary>The JSON of a run. Scripts depend on these names, so they may be added to but never changed.</summary>
internal sealed record RunJson(
    int Schema, string Problem, string Method, long Seed, GraphJson Graph, CostJson Cost, JsonObject Result,
    bool Verified, string Verdict)
{
    public const int Version = 1;

    public static JsonObject Of(Problem problem, Graph graph, RunResult run)
    {
        var (request, cost, _, verdict) = run;
        RunJson fields = new(
            Version, problem.Name, request.Method, request.Options.Seed, GraphJson.Of(graph), CostJson.Of(cost, run.Retries),
            run.Summary, verdict.IsAccepted, verdict.Violation?.Describe(graph) ?? verdict.Statement);
        var json = WithSettings(JsonSerializer.SerializeToNode(fields, RunJsonContext.Default.RunJson)!, problem, request);
        json.InsertBefore("graph", run.Labels.Select(label => (label.Name, (object?)label.Value)));
        return json;
    }

    /// <summary>A run that stopped early, which has no costs and no result.</summary>
    public static JsonObject Of(Problem problem, Graph graph, RunRequest request, RunException stop) =>
        Stopped(problem, graph, request, stop.Message, stop.Kind == FailureKind.RareEvent ? SweepRow.Rare : SweepRow.Stopped, stop.Round);

    /// <summary>The same for a run that ran out of memory, which need not have been in any round.</summary>
    public static JsonObject OutOfMemory(Problem problem, Graph graph, RunRequest request, string cause) =>
        Stopped(problem, graph, request, cause, failure: "memory", round: null);

    /// <summary>The runs of <c>--method all</c>.</summary>
    public static JsonNode SideBySide(Problem problem, Graph graph, long seed, JsonObject[] runs)
    {
        var verified = runs.All(run => (bool)run["verified"]!);
        SideBySideJson fields = new(Version, problem.Name, ProblemList.AllMethods, seed, GraphJson.Of(graph), runs, verified);
        return JsonSerializer.SerializeToNode(fields, RunJsonContext.Default.SideBySideJson)!;
    }

    private static JsonObject Stopped(Problem problem, Graph graph, RunRequest request, string cause, string failure, long? round)
    {
        StoppedJson fields = new(Version, problem.Name, request.Method, request.Options.Seed, GraphJson.Of(graph), Verified: false, cause, failure, round);
        return WithSettings(JsonSerializer.SerializeToNode(fields, RunJsonContext.Default.StoppedJson)!, problem, request);
    }

    private static JsonObject WithSettings(JsonNode fields, Problem problem, RunRequest request)
    {
        var json = fields.AsObject();
        json.InsertBefore("graph", new Variant(problem, request).Settings.Select(each => (each.Parameter.Name, each.Value)));
        return json;
    }
}

internal sealed record StoppedJson(
    int Schema, string Problem, string Method, long Seed, GraphJson Graph, bool Verified, string Verdict, string Failure, long? StoppedInRound);

internal sealed record SideBySideJson(
    int Schema, string Problem, string Method, long Seed, GraphJson Graph, JsonObject[] Runs, bool Verified);

internal sealed record GraphJson(int Nodes, int Edges, bool Directed, bool Weighted, int Components)
{
    public static GraphJson Of(Graph graph) => new(
        graph.NodeCount, graph.EdgeCount, graph.IsDirected, graph.IsWeighted, Oracles.Components(graph).Distinct().Count());
}

internal sealed record CostJson(
    long Rounds, long BusyRounds, long Messages, long Bits, long Broadcasts, long MaxEdgeCongestion, int MaxMessageBits,
    int BandwidthBits, int WordBits, long Retries, StageJson[] Stages)
{
    public static CostJson Of(Ledger cost, long retries) => new(
        cost.Rounds, cost.BusyRounds, cost.Messages, cost.Bits, cost.Broadcasts, cost.MaxEdgeCongestion, cost.MaxMessageBits,
        cost.BandwidthBits, cost.WordBits, retries,
        [.. cost.Stages.Select(stage => new StageJson(stage.Name, stage.Rounds, stage.Messages, stage.Bits))]);
}

internal sealed record StageJson(string Name, long Rounds, long Messages, long Bits);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(RunJson))]
[JsonSerializable(typeof(StoppedJson))]
[JsonSerializable(typeof(SideBySideJson))]
internal sealed partial class RunJsonContext : JsonSerializerContext;
