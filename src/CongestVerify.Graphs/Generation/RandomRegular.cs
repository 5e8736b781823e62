namespace CongestVerify.Graphs.Generation;

/// <summary>Pairs the nodes' stubs at random, then mends each loop or repeated pair by a switch with a random edge.</summary>
internal sealed class RandomRegular
{
    private const int SwitchAttempts = 1000;
    private readonly int degree;
    private readonly int[] rows;
    private readonly int[] filled;

    private RandomRegular(int n, int degree) => (this.degree, rows, filled) = (degree, new int[n * degree], new int[n]);

    public static Edge[] Edges(int n, int degree, SplitMix random)
    {
        // Switches run out of room above half density, so a dense graph is drawn as its complement.
        var complement = 2L * degree > n - 1;
        RandomRegular drawn;
        do drawn = new(n, complement ? n - 1 - degree : degree);
        while (!drawn.TryFill(random));

        var edges = new Edge[(long)n * degree / 2];
        var count = 0;
        for (var u = 0; u < n; u++)
        {
            var row = drawn.Row(u);
            row.Sort();
            if (complement)
            {
                for (var v = u + 1; v < n; v++)
                    if (row.BinarySearch(v) < 0) edges[count++] = new(u, v);
            }
            else
            {
                foreach (var v in row)
                    if (v > u) edges[count++] = new(u, v);
            }
        }
        return edges;
    }

    private bool TryFill(SplitMix random)
    {
        var stubs = new int[rows.Length];
        for (var i = 0; i < stubs.Length; i++) stubs[i] = i / degree;
        random.Shuffle(stubs);
        var clashes = new List<(int U, int V)>();
        for (var i = 0; i < stubs.Length; i += 2)
        {
            if (CanJoin(stubs[i], stubs[i + 1])) Join(stubs[i], stubs[i + 1]);
            else clashes.Add((stubs[i], stubs[i + 1]));
        }
        return clashes.TrueForAll(clash => TrySwitch(clash.U, clash.V, random));
    }

    private bool TrySwitch(int u, int v, SplitMix random)
    {
        for (var attempt = 0; attempt < SwitchAttempts; attempt++)
        {
            var (a, slot) = Math.DivRem(random.Below(rows.Length), degree);
            if (slot >= filled[a]) continue;
            var b = Row(a)[slot];
            if (!CanJoin(u, a) || !CanJoin(v, b)) continue;
            Remove(a, b);
            Remove(b, a);
            Join(u, a);
            Join(v, b);
            return true;
        }
        return false;
    }

    private Span<int> Row(int node) => rows.AsSpan(node * degree, filled[node]);

    private bool CanJoin(int u, int v) => u != v && !Row(u).Contains(v);

    private void Join(int u, int v)
    {
        rows[u * degree + filled[u]++] = v;
        rows[v * degree + filled[v]++] = u;
    }

    private void Remove(int node, int neighbour)
    {
        var row = Row(node);
        row[row.IndexOf(neighbour)] = row[^1];
        filled[node]--;
    }
}
