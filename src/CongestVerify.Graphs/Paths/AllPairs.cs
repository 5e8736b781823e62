using System.Numerics;
using System.Runtime.CompilerServices;

namespace CongestVerify.Graphs.Paths;

internal enum PathMethod { FloydWarshall, Bfs, Johnson }

/// <summary>Chooses the integer type and the algorithm for all-pairs distances.</summary>
internal static class AllPairs
{
    private const int AlwaysFloydWarshall = 512;

    /// <summary>Solves by the given method, or else by the quickest.</summary>
    public static Distances Solve(Graph graph, PathMethod? method)
    {
        OracleMeter.BookAllPairs(graph.NodeCount);
        var (heaviest, n) = (1UL, Math.Max(1UL, (ulong)graph.NodeCount));
        foreach (var edge in graph.Edges) heaviest = Math.Max(heaviest, edge.Weight < 0 ? (ulong)~edge.Weight + 1 : (ulong)edge.Weight);
        // No simple path or cycle is longer than n such edges. Infinity must exceed twice as much, and two infinities must add up safely.
        return heaviest < (ulong)short.MaxValue / 4 / n ? Solve(graph, method, (short)(heaviest * n))
            : heaviest < int.MaxValue / 4 / n ? Solve(graph, method, (int)(heaviest * n))
            : heaviest < long.MaxValue / 4 / n ? Solve(graph, method, (long)(heaviest * n))
            : SolveWide(graph, method, heaviest);
    }

    // A method that uses Int128 is not precompiled, so the usual case stays clear of it.
    private static Distances<Int128> SolveWide(Graph graph, PathMethod? method, ulong heaviest) => Solve(graph, method, (Int128)heaviest * graph.NodeCount);

    private static Distances<T> Solve<T>(Graph graph, PathMethod? asked, T longest) where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        var (n, width) = (graph.NodeCount, Unsafe.SizeOf<T>());
        MemoryBudget.Require((long)n * n * width, $"The table of distances between {n} nodes");
        var rows = new T[n][];
        for (var v = 0; v < n; v++)
        {
            Array.Fill(rows[v] = new T[n], T.MaxValue >> 1);
            rows[v][v] = T.Zero;
        }
        var arcs = new Arcs(graph);
        var (oracle, solved) = (asked ?? Quickest(graph, arcs.Heads.Length, width)) switch
        {
            PathMethod.Bfs => ("BFS from every node", SingleSource.BfsFromEach(arcs, rows)),
            PathMethod.Johnson => ("Johnson's algorithm", SingleSource.Johnson(arcs, rows, longest)),
            _ => ("Floyd–Warshall", FloydWarshall.Solve(arcs, rows, longest)),
        };
        if (solved && width > sizeof(long)) RequireSixtyFourBits(graph, rows, longest);
        return new(oracle, solved ? rows : null, longest);
    }

    /// <summary>
    /// Compares rough costs per source, in nanoseconds. They ignore the hardware, so that every machine names the same oracle.
    /// </summary>
    private static PathMethod Quickest(Graph graph, int arcs, int width)
    {
        double n = graph.NodeCount;
        var floydWarshall = n * n * (width > sizeof(long) ? 2 : width / 100.0);
        var search = graph.IsWeighted ? 2.0 * arcs + 8 * n * int.Log2(graph.NodeCount) : arcs + 4 * n;
        return n <= AlwaysFloydWarshall || floydWarshall <= 2 * search ? PathMethod.FloydWarshall
            : graph.IsWeighted ? PathMethod.Johnson
            : PathMethod.Bfs;
    }

    private static void RequireSixtyFourBits<T>(Graph graph, T[][] rows, T longest) where T : struct, IBinaryInteger<T>
    {
        for (var from = 0; from < rows.Length; from++)
        {
            var to = Array.FindIndex(rows[from], entry => entry <= longest && T.CreateTruncating(long.CreateTruncating(entry)) != entry);
            if (to < 0) continue;
            var distance = ExactDecimal.Format(Int128.CreateChecked(rows[from][to]), graph.WeightScale);
            throw new InputException($"The distance from {graph.NameOf(from)} to {graph.NameOf(to)} is {distance}, "
                + "which does not fit in 64 bits"
                + (graph.WeightScale > 0 ? $" at {graph.WeightScale} decimal places. Round the weights." : ". Scale the weights down."));
        }
    }
}
