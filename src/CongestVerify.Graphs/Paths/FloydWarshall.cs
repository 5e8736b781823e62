using System.Numerics;
using System.Runtime.InteropServices;

namespace CongestVerify.Graphs.Paths;

/// <summary>
/// Floyd–Warshall, a block of pivots at a time: the pivots' own rows are finished first, and stay in the cache while
/// every other row passes through them.
/// </summary>
internal static class FloydWarshall
{
    private const int Block = 32;

    /// <summary>Fills the rows, or returns false at a negative cycle.</summary>
    public static bool Solve<T>(Arcs arcs, T[][] rows, T longest) where T : struct, IBinaryInteger<T>
    {
        var n = rows.Length;
        for (var v = 0; v < n; v++)
            for (var arc = arcs.First[v]; arc < arcs.First[v + 1]; arc++)
                rows[v][arcs.Heads[arc]] = T.CreateChecked(arcs.Weights[arc]);

        for (var start = 0; start < n; start += Block)
        {
            var end = Math.Min(n, start + Block);
            for (var k = start; k < end; k++)
            {
                // A negative cycle shows here at its highest node, before anything has gone round it, so no entry runs away.
                if (T.IsNegative(rows[k][k])) return false;
                for (var i = start; i < end; i++) Relax(rows[i], rows[i][k], rows[k], longest);
            }
            for (var i = 0; i < n; i++)
            {
                if (i >= start && i < end) continue;
                for (var k = start; k < end; k++) Relax(rows[i], rows[i][k], rows[k], longest);
            }
        }
        return true;
    }

    private static void Relax<T>(T[] row, T toPivot, T[] pivot, T longest) where T : struct, IBinaryInteger<T>
    {
        if (toPivot > longest) return;
        var done = 0;
        if (Vector<T>.IsSupported)
        {
            var targets = MemoryMarshal.Cast<T, Vector<T>>(row.AsSpan());
            var onward = MemoryMarshal.Cast<T, Vector<T>>(pivot.AsSpan())[..targets.Length];
            var first = new Vector<T>(toPivot);
            for (var j = 0; j < targets.Length; j++) targets[j] = Vector.Min(targets[j], first + onward[j]);
            done = targets.Length * Vector<T>.Count;
        }
        for (var j = done; j < row.Length; j++) row[j] = T.Min(row[j], toPivot + pivot[j]);
    }
}
