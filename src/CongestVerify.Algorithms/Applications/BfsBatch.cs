namespace CongestVerify.Algorithms;

/// <summary>A set of BFSs that start after random delays, as in Theorem 1.4. Only a source needs its delay, so it draws it privately.</summary>
/// <param name="NodeCount">The number of nodes.</param>
/// <param name="Sources">At least the number of sources: ℓ.</param>
/// <param name="Depth">How far each BFS goes.</param>
internal sealed record BfsBatch(int NodeCount, int Sources, int Depth)
{
    public const string DelayCoin = "bfs.delay";

    /// <summary>The chance that either limit below is passed anywhere in a run.</summary>
    public const double FailureChance = 1e-6;

    /// <summary>The delays are uniform below this.</summary>
    public int DelayRange { get; init; } = Sources;

    /// <summary>The BFSs that a node may have to send in one step. They are independent events with a total mean of at most 1.</summary>
    public int MostSent { get; init; } = TailBound(NodeCount, Sources, mean: 1);

    /// <summary>The BFSs that a node may hear in one step. Its neighbours send each within three steps, so the mean is at most 3.</summary>
    public int MostHeard { get; init; } = TailBound(NodeCount, Sources, mean: 3);

    /// <summary>The steps in which something may be sent.</summary>
    public long Steps => DelayRange - 1L + Depth;

    public long DrawDelay(BroadcastNode node) => node.Coins.Below(DelayRange, DelayCoin);

    public RunException Overflow(BroadcastNode node, int due) => node.RareFailure($"{due} BFSs fell due in one step, which has room for {MostSent}");

    /// <summary>The least t with 2n² · mean^(t+1) / (t+1)! below the failure chance: a union over n nodes and 2n steps.</summary>
    private static int TailBound(int nodeCount, int sources, int mean)
    {
        var most = 0;
        for (var chance = 2.0 * nodeCount * nodeCount * mean; most < sources && chance > FailureChance; chance *= (double)mean / (most + 1)) most++;
        return Math.Max(1, most);
    }
}
