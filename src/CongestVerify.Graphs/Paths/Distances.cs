using System.Numerics;

namespace CongestVerify;

/// <summary>The exact distances between all pairs of nodes, in the units of the graph's weights.</summary>
public abstract class Distances
{
    private protected Distances(string oracle, bool hasNegativeCycle) => (Oracle, HasNegativeCycle) = (oracle, hasNegativeCycle);

    /// <summary>The name of the algorithm that found them.</summary>
    public string Oracle { get; }

    /// <summary>Whether some cycle has negative weight, in which case there are no distances.</summary>
    public bool HasNegativeCycle { get; }

    /// <summary>The distance, or null if there is no path.</summary>
    /// <exception cref="InvalidOperationException">The graph has a negative cycle.</exception>
    public abstract long? this[int from, int to] { get; }
}

/// <summary>Rows in the narrowest type that is safe. An entry above <paramref name="longest"/> stands for "no path".</summary>
internal sealed class Distances<T>(string oracle, T[][]? rows, T longest) : Distances(oracle, rows is null)
    where T : struct, IBinaryInteger<T>
{
    public override long? this[int from, int to]
    {
        get
        {
            var entry = (rows ?? throw new InvalidOperationException("A graph with a negative cycle has no distances."))[from][to];
            return entry > longest ? null : long.CreateChecked(entry);
        }
    }
}
