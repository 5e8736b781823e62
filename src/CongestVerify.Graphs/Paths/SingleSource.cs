using System.Numerics;

namespace CongestVerify.Graphs.Paths;

/// <summary>All-pairs distances by one search from each node. The rows start at infinity, with 0 on the diagonal.</summary>
internal static class SingleSource
{
    /// <summary>Fills the rows of an unweighted graph, which always succeeds.</summary>
    public static bool BfsFromEach<T>(Arcs arcs, T[][] rows) where T : struct, IBinaryInteger<T>
    {
        var queue = new int[rows.Length];
        for (var source = 0; source < rows.Length; source++)
        {
            var row = rows[source];
            queue[0] = source;
            for (int head = 0, tail = 1; head < tail && tail < queue.Length; head++)
            {
                var (u, further) = (queue[head], row[queue[head]] + T.One);
                foreach (var v in arcs.Heads.AsSpan(arcs.First[u]..arcs.First[u + 1]))
                    if (further < row[v]) (row[v], queue[tail++]) = (further, v);
            }
        }
        return true;
    }

    /// <summary>Fills the rows, or returns false at a negative cycle.</summary>
    public static bool Johnson<T>(Arcs arcs, T[][] rows, T longest) where T : struct, IBinaryInteger<T>
    {
        if (Potentials(arcs, longest) is not { } potential) return false;
        // Ordering by distance less potential is Dijkstra's order under the reweighting, and the rows keep true distances.
        var queue = new PriorityQueue<int, T>();
        for (var source = 0; source < rows.Length; source++)
        {
            var row = rows[source];
            queue.Enqueue(source, -potential[source]);
            while (queue.TryDequeue(out var u, out var key))
            {
                if (key != row[u] - potential[u]) continue;
                for (var arc = arcs.First[u]; arc < arcs.First[u + 1]; arc++)
                {
                    var (v, distance) = (arcs.Heads[arc], row[u] + T.CreateTruncating(arcs.Weights[arc]));
                    if (distance < row[v]) queue.Enqueue(v, (row[v] = distance) - potential[v]);
                }
            }
        }
        return true;
    }

    /// <summary>Bellman–Ford from all nodes at once; null if there is a negative cycle.</summary>
    private static T[]? Potentials<T>(Arcs arcs, T longest) where T : struct, IBinaryInteger<T>
    {
        var potential = new T[arcs.First.Length - 1];
        for (var pass = 0; pass <= potential.Length; pass++)
        {
            var changed = false;
            for (var u = 0; u < potential.Length; u++)
            {
                for (var arc = arcs.First[u]; arc < arcs.First[u + 1]; arc++)
                {
                    var lower = potential[u] + T.CreateTruncating(arcs.Weights[arc]);
                    if (lower < -longest) return null;
                    if (lower < potential[arcs.Heads[arc]]) (potential[arcs.Heads[arc]], changed) = (lower, true);
                }
            }
            if (!changed) return potential;
        }
        return null;
    }
}
