namespace CongestVerify.Algorithms;

/// <summary>Every round, each node broadcasts the least ID that it has seen: the most traffic that a BCONGEST program can make.</summary>
internal static class Flood
{
    /// <summary>Floods for so many rounds, or by default for the diameter bound, after which all nodes agree.</summary>
    public static BroadcastProgram<long> Program(long? rounds) =>
        new(node => Run(node, rounds ?? node.DiameterBound)) { Name = "flood", Knows = rounds is null ? Knowledge.DiameterBound : Knowledge.None, Words = 1 };

    public static AggregateProgram<long> Aggregated(long? rounds) => Program(rounds).MergedBy(Aggregate.Min());

    private static async NodeTask<long> Run(BroadcastNode node, long rounds)
    {
        var least = node.Id;
        for (long round = 0; round < rounds; round++)
        {
            node.Broadcast(least);
            least = Least(least, await node.NextRound());
        }
        return least;
    }

    private static long Least(long least, Inbox inbox)
    {
        foreach (var message in inbox) least = Math.Min(least, message[0]);
        return least;
    }
}
