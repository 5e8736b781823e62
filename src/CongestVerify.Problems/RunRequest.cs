using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal static class Methods
{
    public const string Ldc = "ldc", Tradeoff = "tradeoff", Direct = "direct", Gather = "gather";
}

/// <summary>How to run a problem. Each problem reads only the parameters that it lists.</summary>
internal sealed record RunRequest(string Method)
{
    public RunOptions Options { get; init; } = new();

    public Fraction Epsilon { get; init; } = new(1, 2);

    public double Beta { get; init; } = Ldc.DefaultBeta;

    /// <summary>Ignores the graph's weights and directions.</summary>
    public bool Unweighted { get; init; }

    /// <summary>The name of the BFS source; by default the first node.</summary>
    public string? Source { get; init; }

    /// <summary>The rounds to flood for; by default the diameter bound.</summary>
    public long? Rounds { get; init; }

    public int K { get; init; } = 2;

    public int W { get; init; } = 1;
}
