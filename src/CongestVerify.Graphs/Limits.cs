namespace CongestVerify.Graphs;

/// <summary>The most that any input may hold. Each is checked before the memory is taken.</summary>
internal static class Limits
{
    public const int Nodes = 100_000_000;
    public const int Edges = 500_000_000;
    public const int Nesting = 200;
    public const int TokenLength = 1 << 20;
    public const int LineLength = 1 << 26;
    public const long UnpackedBytes = 32L << 30;

    /// <summary>Beyond its first 8 MB, a gzip file may unpack to at most this many times its size.</summary>
    public const int PackingRatio = 250;
    public const long FreelyUnpackedBytes = 8 << 20;
    public const int DecimalPlaces = 30;

    /// <summary>The peak cost of building a graph: the edges as read and as kept, their links, and the nodes' indexes and names.</summary>
    public const int BytesPerNode = 24, BytesPerEdge = 56;

    /// <summary>Refuses a graph beyond the limits or the memory. A count of 0 nodes means that it is not known yet.</summary>
    public static void RequireGraph(long nodes, long edges, int bytesPerEdge = BytesPerEdge)
    {
        if (nodes > Nodes) throw new InputException($"A graph may have at most {Nodes} nodes, and this one has {nodes}.");
        if (edges > Edges) throw new InputException($"A graph may have at most {Edges} edges, and this one has about {edges}.");
        var bytes = nodes * BytesPerNode + edges * bytesPerEdge;
        if (MemoryBudget.Fits(bytes)) return;
        MemoryBudget.Require(bytes, $"A graph of {(nodes > 0 ? $"{nodes} nodes and " : "")}{edges} edges{(nodes > 0 ? "" : " or more")}");
    }
}
