namespace CongestVerify.Algorithms;

/// <summary>One node's output in APSP: its distance from each node that reaches it, itself included, in order of their IDs.</summary>
public sealed class DistanceTable : IFormattable
{
    // Either the sources and then the distances, which is the form in which a table travels, or in half the memory one integer for
    // each source, whose lowest bits are the distance.
    private readonly long[] entries;
    private readonly int distanceBits;
    private readonly long[]? parents;

    /// <param name="sources">The IDs, in increasing order.</param>
    /// <param name="distances">The distance from each.</param>
    /// <param name="parents">Where the algorithm builds BFS trees, the ID of this node's parent in each; 0 in its own.</param>
    internal DistanceTable(long[] sources, long[] distances, long[]? parents = null)
        : this([.. sources, .. distances], sources.Length, distanceBits: 0, parents)
    {
    }

    private DistanceTable(long[] entries, int count, int distanceBits, long[]? parents) =>
        (this.entries, Count, this.distanceBits, this.parents) = (entries, count, distanceBits, parents);

    /// <summary>The output of a node whose component has a negative cycle.</summary>
    internal static DistanceTable NegativeCycle { get; } = new([], []) { HasNegativeCycle = true };

    /// <summary>Distances only. A table holds its own node at least, so no integers at all mean a negative cycle.</summary>
    internal static Codec<DistanceTable> Codec { get; } = new(table => table.ToWords(), words => words.Length == 0 ? NegativeCycle : Smallest(words));

    /// <summary>
    /// The entries as they are stored, and then their bits of distance. A joined entry takes at most two words, as the two apart
    /// would, and needs no unpacking at either end.
    /// </summary>
    internal static Codec<DistanceTable> JoinedCodec { get; } = new(
        table => table.WithBits().ToArray(),
        words => words[^1] == 0 ? Packed(words[..^1], null) : Joined(words, words.Length - 1, (int)words[^1]))
    {
        Stored = table => table.WithBits(),
        UsualLength = nodeCount => nodeCount + 1,
    };

    /// <summary>Whether the node's component has a negative cycle. The table is then empty.</summary>
    public bool HasNegativeCycle { get; private init; }

    /// <summary>The number of sources.</summary>
    public int Count { get; }

    /// <summary>The IDs of the nodes that reach this one, in increasing order.</summary>
    public ReadOnlySpan<long> Sources => Words.AsSpan(0, Count);

    internal ReadOnlySpan<long> Distances => Words.AsSpan(Count);

    internal ReadOnlySpan<long> Parents => parents;

    private long[] Words => field ??= ToWords();

    /// <summary>The distance from the node with this ID, in the units of the graph's stored weights; null if there is no path.</summary>
    public long? From(long source)
    {
        // A source's entry is the first that is not below its entry for distance 0.
        var found = Array.BinarySearch(entries, 0, Count, source << distanceBits);
        var index = found < 0 ? ~found : found;
        return index < Count && SourceAt(index) == source ? DistanceAt(index) : null;
    }

    /// <summary>Checks show and compare outputs by this text, which does not depend on how a table is stored.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider)
    {
        string Entry(int i) => $"{SourceAt(i)}: {DistanceAt(i)}{(i < Parents.Length ? $" via {Parents[i]}" : "")}";
        return HasNegativeCycle ? "negative cycle" : $"{{{string.Join(", ", Enumerable.Range(0, Count).Select(Entry))}}}";
    }

    /// <summary>Unlike <see cref="Sources"/>, this never makes the table larger.</summary>
    internal long SourceAt(int index) => entries[index] >> distanceBits;

    internal long DistanceAt(int index) => distanceBits == 0 ? entries[Count + index] : entries[index] & ((1L << distanceBits) - 1);

    /// <summary>Takes over an array of the sources followed by their distances.</summary>
    internal static DistanceTable Packed(long[] words, long[]? parents) => new(words, words.Length / 2, distanceBits: 0, parents);

    /// <summary>Takes over an array that starts with one integer for each source: its ID, above so many bits of distance, and has room for one more.</summary>
    internal static DistanceTable Joined(long[] entries, int count, int distanceBits)
    {
        entries[count] = distanceBits;
        return new(entries, count, distanceBits, null);
    }

    internal static DistanceTable Of(IEnumerable<KeyValuePair<long, long>> distanceBySource)
    {
        var entries = distanceBySource.ToArray();
        long[] sources = [.. entries.Select(entry => entry.Key)], distances = [.. entries.Select(entry => entry.Value)];
        Array.Sort(sources, distances);
        return new(sources, distances);
    }

    /// <summary>Joins the tables of BFS trees from different sources.</summary>
    internal static DistanceTable Union(IEnumerable<DistanceTable> forests)
    {
        var union = new BfsEntries(forests.Sum(forest => forest.Count), keepsParents: true);
        foreach (var forest in forests)
        {
            for (var i = 0; i < forest.Count; i++) union.TryAdd(forest.Sources[i], forest.Distances[i], forest.Parents[i]);
        }
        return union.ToTable();
    }

    private static DistanceTable Smallest(long[] words)
    {
        var count = words.Length / 2;
        long sources = 0, distances = 0;
        for (var i = 0; i < count; i++) (sources, distances) = (sources | words[i], distances | words[count + i]);
        var bits = WordSize.Bits(distances);
        if ((sources | distances) < 0 || WordSize.Bits(sources) + bits >= 64) return Packed(words, null);
        var joined = new long[count + 1];
        for (var i = 0; i < count; i++) joined[i] = (words[i] << bits) | words[count + i];
        return Joined(joined, count, bits);
    }

    private ReadOnlyMemory<long> WithBits() => distanceBits == 0 ? (long[])[.. entries, 0] : entries.AsMemory(0, Count + 1);

    private long[] ToWords()
    {
        if (distanceBits == 0) return entries;
        var words = new long[2 * Count];
        for (var i = 0; i < Count; i++) (words[i], words[Count + i]) = (SourceAt(i), DistanceAt(i));
        return words;
    }
}
