namespace CongestVerify.Algorithms;

/// <summary>
/// Bellman-Ford from all nodes at once. The lightest walk into some node gains from an n-th hop exactly if a cycle is negative.
/// </summary>
internal static class NegativeCycles
{
    // Laps of a negative cycle can pass 64 bits, and such a weight travels in two parts.
    private const int LowBits = 62;

    /// <summary>All nodes must call this in the same round, and all return the same answer in the same round.</summary>
    public static async NodeTask<bool> Exist(BroadcastNode node, long?[] incomingArcs)
    {
        using var stage = node.Stage(WeightedApsp.CycleStage);
        var end = node.Round + node.NodeCount - 1;
        Int128 lightest = Math.Min(0, incomingArcs.Min() ?? 0);
        var changed = lightest < 0;
        while (node.Round < end)
        {
            if (changed && lightest >= long.MinValue) node.Broadcast((long)lightest);
            else if (changed) node.Broadcast((long)(lightest >> LowBits), (long)(lightest & ((1L << LowBits) - 1)));
            var before = lightest;
            foreach (var message in await node.NextMessages(end))
            {
                if (incomingArcs[message.Port] is not { } arc) continue;
                var walk = message.Length == 1 ? message[0] : ((Int128)message[0] << LowBits) + message[1];
                lightest = Int128.Min(lightest, walk + arc);
            }
            changed = lightest < before;
        }
        return await Alarm.Rings(node, changed || node.LoopWeight < 0, node.DiameterBound);
    }
}
