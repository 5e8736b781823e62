using System.Collections.Immutable;

namespace CongestVerify.UserChecks;

/// <summary>All that a user has said about a check.</summary>
internal sealed record Demands<T>(NodeProgram<T> Program, GraphClass Graphs)
{
    public ImmutableArray<Func<Graph, bool>> Assumptions { get; init; } = [];

    public Func<Network, CoinSource, int, long[]>? Input { get; init; }

    public int Words { get; init; } = Simulator.DefaultBandwidthWords;

    public ImmutableArray<Condition<T>> Conditions { get; init; } = [];

    public ImmutableArray<(string Name, Func<RoundState, bool> Holds)> Invariants { get; init; } = [];

    public ImmutableArray<Bound> Bounds { get; init; } = [];

    public Func<GraphSize, double>? FailureChance { get; init; }

    public ImmutableArray<string> MustReach { get; init; } = [];

    public ImmutableArray<Search> Searches { get; init; } = [];

    public TimeSpan TurnLimit { get; init; } = TimeSpan.FromSeconds(5);

    public bool Admits(Graph graph) => graph.NodeCount > 0 && Assumptions.All(assumption => assumption(graph));
}
