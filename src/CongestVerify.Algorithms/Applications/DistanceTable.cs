namespace CongestVerify.Algorithms;

/// <summary>One node's output in APSP: its distance from each node that reaches it, itself included, in order of their IDs.</summary>
/// <param name="sources">The IDs, in increasing order.</param>
/// <param name="distances">The distance from each.</param>
/// <param name="parents">Where the algorithm builds BFS trees, the ID of this node's parent in each; 0 in its own.</param>
internal sealed class DistanceTable(long[] sources, long[] distances, long[]? parents = null)
{
    /// <summary>The output of a node whose component has a negative cycle.</summary>
    public static DistanceTable NegativeCycle { get; } = new([], []) { HasNegativeCycle = true };

    /// <summary>Distances only. A table holds its own node at least, so no integers at all mean a negative cycle.</summary>
    public static Codec<DistanceTable> Codec { get; } = new(
        table => [.. table.Sources, .. table.Distances],
        words => words.Length == 0 ? NegativeCycle : new(words[..(words.Length / 2)], words[(words.Length / 2)..]));

    public bool HasNegativeCycle { get; private init; }

    public int Count => sources.Length;

    public ReadOnlySpan<long> Sources => sources;

    public ReadOnlySpan<long> Distances => distances;

    public ReadOnlySpan<long> Parents => parents;

    public long? From(long source) => Array.BinarySearch(sources, source) is >= 0 and var index ? distances[index] : null;

    public static DistanceTable Of(IEnumerable<KeyValuePair<long, long>> distanceBySource)
    {
        var entries = distanceBySource.ToArray();
        long[] sources = [.. entries.Select(entry => entry.Key)], distances = [.. entries.Select(entry => entry.Value)];
        Array.Sort(sources, distances);
        return new(sources, distances);
    }

    /// <summary>Joins the tables of BFS trees from different sources.</summary>
    public static DistanceTable Union(IEnumerable<DistanceTable> forests)
    {
        var union = new BfsEntries(forests.Sum(forest => forest.Count), keepsParents: true);
        foreach (var forest in forests)
        {
            for (var i = 0; i < forest.Count; i++) union.Add(forest.Sources[i], (int)forest.Distances[i], forest.Parents[i]);
        }
        return union.ToTable();
    }
}
