namespace CongestVerify.Algorithms;

/// <summary>The leader's local computation in <see cref="GatherApsp"/>: Bellman-Ford potentials, then one backward search per row.</summary>
internal sealed class LeaderSolver
{
    private readonly long[] ids;
    private readonly List<(int Tail, long Weight)>[] arcsInto;
    private readonly Int128[] potentials;
    private readonly bool hasNegativeCycle;

    public LeaderSolver(IReadOnlyDictionary<long, long[]> records)
    {
        ids = [.. records.Keys];
        arcsInto = [.. ids.Select(_ => new List<(int, long)>())];
        for (var v = 0; v < ids.Length; v++)
        {
            var (input, neighbourIds) = LocalInput.Decode(records[ids[v]]);
            if (input.LoopWeight is { } loop) arcsInto[v].Add((v, loop));
            for (var port = 0; port < neighbourIds.Length; port++)
            {
                var neighbour = Array.BinarySearch(ids, neighbourIds[port]);
                if (input.OutWeight(port) is { } outwards) arcsInto[neighbour].Add((v, outwards));
                if (input.InWeight(port) is { } inwards) arcsInto[v].Add((neighbour, inwards));
            }
        }
        potentials = new Int128[ids.Length];
        hasNegativeCycle = true;
        for (var pass = 0; pass <= ids.Length && hasNegativeCycle; pass++) hasNegativeCycle = LowerPotentials();
    }

    /// <exception cref="OverflowException">A distance needs more than 64 bits.</exception>
    public DistanceTable TableOf(long targetId)
    {
        if (hasNegativeCycle) return DistanceTable.NegativeCycle;
        var target = Array.BinarySearch(ids, targetId);
        var distances = new Int128?[ids.Length];
        PriorityQueue<int, Int128> frontier = new();
        distances[target] = 0;
        frontier.Enqueue(target, potentials[target]);
        while (frontier.TryDequeue(out var head, out var key))
        {
            var distance = distances[head]!.Value;
            if (key != distance + potentials[head]) continue;
            foreach (var (tail, weight) in arcsInto[head])
            {
                if (distances[tail] <= distance + weight) continue;
                distances[tail] = distance + weight;
                frontier.Enqueue(tail, distance + weight + potentials[tail]);
            }
        }
        int[] reaching = [.. Enumerable.Range(0, ids.Length).Where(v => distances[v] is not null)];
        return new([.. reaching.Select(v => ids[v])], [.. reaching.Select(v => checked((long)distances[v]!.Value))]);
    }

    private bool LowerPotentials()
    {
        var changed = false;
        for (var head = 0; head < ids.Length; head++)
        {
            foreach (var (tail, weight) in arcsInto[head])
            {
                if (potentials[tail] + weight < potentials[head]) (potentials[head], changed) = (potentials[tail] + weight, true);
            }
        }
        return changed;
    }
}
