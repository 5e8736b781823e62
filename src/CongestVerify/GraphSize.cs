namespace CongestVerify;

/// <summary>The parameters of a graph in which bounds are written. They are 64-bit, so that products of them do not overflow.</summary>
public sealed class GraphSize
{
    private readonly Graph graph;
    private long? diameter;

    internal GraphSize(Graph graph) => this.graph = graph;

    /// <summary>The nodes.</summary>
    public long N => graph.NodeCount;

    /// <summary>The links.</summary>
    public long M => graph.LinkCount;

    /// <summary>The diameter in hops.</summary>
    public long D => diameter ??= Oracles.Diameter(graph);

    /// <summary>The largest degree, Δ.</summary>
    public long MaxDegree => Enumerable.Range(0, graph.NodeCount).Max(graph.Degree);

    /// <summary>⌈log₂ n⌉, and at least 1.</summary>
    public long LogN => WordSize.Bits(N - 1);
}
