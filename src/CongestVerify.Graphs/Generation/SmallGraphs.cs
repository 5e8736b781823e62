using System.Numerics;
using CongestVerify.Graphs.Generation;

namespace CongestVerify;

/// <summary>Every small graph, one of each isomorphism class, in a fixed order with the fewest edges first.</summary>
public static class SmallGraphs
{
    /// <summary>The most nodes that can be asked for.</summary>
    public const int MaxNodes = 9;

    private static readonly Lazy<long[]>[] Codes = PerSize(Enumerate);
    private static readonly Lazy<IReadOnlyList<Graph>>[] Every =
        PerSize<IReadOnlyList<Graph>>(n => [.. Codes[n].Value.Select(code => ToGraph(n, code))]);
    private static readonly Lazy<IReadOnlyList<Graph>>[] InOnePiece =
        PerSize<IReadOnlyList<Graph>>(n => [.. All(n).Where(graph => !Oracles.Components(graph).Contains(1))]);

    /// <summary>The graphs on exactly <paramref name="n"/> nodes.</summary>
    public static IReadOnlyList<Graph> All(int n) => Every[Checked(n)].Value;

    /// <summary>The connected graphs on exactly <paramref name="n"/> nodes.</summary>
    public static IReadOnlyList<Graph> Connected(int n) => InOnePiece[Checked(n)].Value;

    private static int Checked(int n) => n is >= 1 and <= MaxNodes
        ? n
        : throw new InputException($"Graphs are enumerated for 1 to {MaxNodes} nodes, not {n}. For more, pipe them in from nauty's geng.");

    private static Lazy<T>[] PerSize<T>(Func<int, T> make) => [.. Enumerable.Range(0, MaxNodes + 1).Select(n => new Lazy<T>(() => make(n)))];

    /// <summary>Every graph is a smaller one plus a node of least degree, so only such nodes are added.</summary>
    private static long[] Enumerate(int n)
    {
        if (n <= 1) return [0];
        var found = new HashSet<long>();
        var rows = new int[n];
        foreach (var code in Codes[n - 1].Value)
        {
            var smaller = CanonicalForm.Rows(n - 1, code);
            for (var joined = 0; joined < 1 << (n - 1); joined++)
            {
                var least = true;
                for (var v = 0; v < n - 1 && least; v++)
                {
                    rows[v] = smaller[v] | ((joined >> v & 1) << (n - 1));
                    least = int.PopCount(rows[v]) >= int.PopCount(joined);
                }
                rows[n - 1] = joined;
                if (least) found.Add(CanonicalForm.Of(rows));
            }
        }
        return [.. found.OrderBy(code => BitOperations.PopCount((ulong)code)).ThenBy(code => code)];
    }

    private static Graph ToGraph(int n, long code)
    {
        var rows = CanonicalForm.Rows(n, code);
        var edges = new List<Edge>();
        for (var u = 0; u < n; u++)
            for (var v = u + 1; v < n; v++)
                if ((rows[u] >> v & 1) != 0) edges.Add(new(u, v));
        return new(n, edges);
    }
}
