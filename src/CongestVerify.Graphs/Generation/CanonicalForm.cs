namespace CongestVerify.Graphs.Generation;

/// <summary>
/// A number that two small graphs share exactly when they are isomorphic: the greatest lower triangle of the adjacency matrix,
/// read as bits, among the orders that sort the nodes by an isomorphism-invariant colour.
/// </summary>
internal sealed class CanonicalForm
{
    private readonly int[] rows;
    private readonly ulong[] colours;
    private readonly ulong[] sortedColours;
    private readonly int[] order;
    private long best = -1;

    private CanonicalForm(int[] rows)
    {
        (this.rows, order) = (rows, new int[rows.Length]);
        colours = Refine(Refine(Refine(new ulong[rows.Length])));
        sortedColours = [.. colours];
        Array.Sort(sortedColours);
    }

    /// <summary>The form of the graph in which bit v of row u says that u and v are joined.</summary>
    public static long Of(int[] rows)
    {
        var search = new CanonicalForm(rows);
        search.Place(0, 0, 0);
        return search.best;
    }

    public static int[] Rows(int n, long code)
    {
        var rows = new int[n];
        var bit = Triangle(n);
        for (var u = 0; u < n; u++)
        {
            for (var v = 0; v < u; v++)
            {
                if ((code >> --bit & 1) == 0) continue;
                rows[u] |= 1 << v;
                rows[v] |= 1 << u;
            }
        }
        return rows;
    }

    private static int Triangle(int n) => n * (n - 1) / 2;

    private ulong[] Refine(ulong[] old)
    {
        var next = new ulong[old.Length];
        for (var u = 0; u < old.Length; u++)
        {
            next[u] = old[u];
            for (var rest = rows[u]; rest != 0; rest &= rest - 1) next[u] += SplitMix.Mix(old[int.TrailingZeroCount(rest)] + 1);
        }
        return next;
    }

    private void Place(int placed, int used, long code)
    {
        if (code < best >> (Triangle(rows.Length) - Triangle(placed))) return;
        if (placed == rows.Length) best = code;
        for (var v = 0; v < rows.Length; v++)
        {
            if ((used >> v & 1) != 0 || colours[v] != sortedColours[placed]) continue;
            var longer = code;
            for (var i = 0; i < placed; i++) longer = longer << 1 | (uint)(rows[v] >> order[i] & 1);
            order[placed] = v;
            Place(placed + 1, used | 1 << v, longer);
        }
    }
}
