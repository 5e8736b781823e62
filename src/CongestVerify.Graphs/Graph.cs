using System.Globalization;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>
/// An immutable graph on nodes 0 to n − 1. Parallel edges merge to the lightest, and a self-loop is kept only if
/// it is negative. Links, over which messages travel, are two-way even where arcs are directed.
/// </summary>
public sealed class Graph
{
    private const int ShortGroup = 64;
    private readonly ArraySegment<Edge> edges;
    private readonly int[] firstEdge;
    private readonly int[] firstLink;
    private readonly int[] links;
    private readonly IReadOnlyList<string>? names;

    /// <summary>Builds a graph. Without <paramref name="weighted"/>, every weight is 1.</summary>
    public Graph(int nodeCount, IEnumerable<Edge> edges, bool directed = false, bool weighted = false, int weightScale = 0,
        IReadOnlyList<string>? names = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nodeCount);
        if (names is not null && names.Count != nodeCount)
            throw new ArgumentException($"{names.Count} names were given for {nodeCount} nodes.", nameof(names));
        (NodeCount, IsDirected, IsWeighted, WeightScale, this.names) = (nodeCount, directed, weighted, weighted ? weightScale : 0, names);
        firstEdge = new int[nodeCount + 1];
        this.edges = Merge(GroupByTail(edges switch { Edge[] array => array, ArraySegment<Edge> part => part, _ => edges.ToArray() }));
        Edges = this.edges;
        (firstLink, links) = BuildLinks();
    }

    /// <summary>The number of nodes.</summary>
    public int NodeCount { get; }

    /// <summary>The number of edges or arcs, negative self-loops included.</summary>
    public int EdgeCount => edges.Count;

    /// <summary>The number of two-way links: pairs of distinct nodes joined in either direction.</summary>
    public int LinkCount => links.Length / 2;

    /// <summary>Whether the edges are arcs.</summary>
    public bool IsDirected { get; }

    /// <summary>Whether the edges carry weights of their own.</summary>
    public bool IsWeighted { get; }

    /// <summary>The decimal places of a weight: with 2, the stored 35 means 0.35.</summary>
    public int WeightScale { get; }

    /// <summary>The edges in order of their ends. An undirected edge stands once, lower end first.</summary>
    public IReadOnlyList<Edge> Edges { get; }

    /// <summary>All lists of neighbours end to end, and where each begins. They must not be changed.</summary>
    internal (int[] First, int[] Neighbours) Adjacency => (firstLink, links);

    /// <summary>An undirected, unweighted graph with the given edges.</summary>
    public static Graph Of(int nodeCount, params IEnumerable<(int From, int To)> edges) =>
        new(nodeCount, edges.Select(edge => new Edge(edge.From, edge.To)));

    /// <summary>The nodes linked to <paramref name="node"/>, in increasing order.</summary>
    public ReadOnlySpan<int> Neighbours(int node) => links.AsSpan(firstLink[node], Degree(node));

    /// <summary>The number of links at <paramref name="node"/>.</summary>
    public int Degree(int node) => firstLink[node + 1] - firstLink[node];

    /// <summary>Whether a link joins the two nodes.</summary>
    public bool AreLinked(int first, int second) => Neighbours(first).BinarySearch(second) >= 0;

    /// <summary>The weight of the step from one node to another, or null if there is none.</summary>
    public long? Weight(int from, int to)
    {
        if (!IsDirected && from > to) (from, to) = (to, from);
        var (low, high) = (firstEdge[from], firstEdge[from + 1] - 1);
        while (low <= high)
        {
            var middle = (low + high) >>> 1;
            if (edges[middle].To == to) return edges[middle].Weight;
            if (edges[middle].To < to) low = middle + 1;
            else high = middle - 1;
        }
        return null;
    }

    /// <summary>The node's name in the input, or else its number.</summary>
    public string NameOf(int node) => names?[node] ?? node.ToString(CultureInfo.InvariantCulture);

    /// <summary>The same links with no weights and no directions.</summary>
    public Graph Unweighted() => IsWeighted || IsDirected ? new(NodeCount, edges, names: names) : this;

    /// <summary>A counting sort of the edges that are kept. It leaves the end of v's group in firstEdge[v].</summary>
    private Edge[] GroupByTail(ArraySegment<Edge> given)
    {
        foreach (var (from, to, weight) in given.AsSpan())
        {
            if ((uint)from >= (uint)NodeCount || (uint)to >= (uint)NodeCount)
                throw new ArgumentException($"The edge {from}-{to} names a node outside 0 to {NodeCount - 1}.", nameof(given));
            if (from != to || (IsWeighted && weight < 0)) firstEdge[(IsDirected ? from : Math.Min(from, to)) + 1]++;
        }
        for (var v = 0; v < NodeCount; v++) firstEdge[v + 1] += firstEdge[v];
        var grouped = new Edge[firstEdge[NodeCount]];
        foreach (var (from, to, weight) in given.AsSpan())
        {
            if (from == to && !(IsWeighted && weight < 0)) continue;
            var tail = IsDirected ? from : Math.Min(from, to);
            grouped[firstEdge[tail]++] = new(tail, from + (to - tail), IsWeighted ? weight : 1);
        }
        return grouped;
    }

    /// <summary>Orders each group by head, keeps the lightest of parallel edges, and leaves the groups' starts in firstEdge.</summary>
    private ArraySegment<Edge> Merge(Edge[] grouped)
    {
        var (start, distinct) = (0, 0);
        int[] heads = [];
        for (var v = 0; v < NodeCount; v++)
        {
            var group = grouped.AsSpan(start..firstEdge[v]);
            (start, firstEdge[v]) = (firstEdge[v], distinct);
            if (heads.Length < group.Length) heads = new int[2 * group.Length];
            SortByHead(group, heads);
            foreach (var edge in group)
            {
                if (distinct == firstEdge[v] || edge.To != grouped[distinct - 1].To) grouped[distinct++] = edge;
                else if (edge.Weight < grouped[distinct - 1].Weight) grouped[distinct - 1] = edge;
            }
        }
        firstEdge[NodeCount] = distinct;
        if (distinct < grouped.Length / 4 * 3) Array.Resize(ref grouped, distinct);
        return new(grouped, 0, distinct);
    }

    private static void SortByHead(Span<Edge> group, Span<int> heads)
    {
        if (group.Length > ShortGroup)
        {
            for (var i = 0; i < group.Length; i++) heads[i] = group[i].To;
            heads[..group.Length].Sort(group);
            return;
        }
        for (var i = 1; i < group.Length; i++)
        {
            var (edge, place) = (group[i], i);
            for (; place > 0 && group[place - 1].To > edge.To; place--) group[place] = group[place - 1];
            group[place] = edge;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsLink(Edge edge) => edge.From < edge.To || (edge.From > edge.To && Weight(edge.To, edge.From) is null);

    private (int[] First, int[] Links) BuildLinks()
    {
        var first = new int[NodeCount + 1];
        foreach (var edge in edges.AsSpan())
        {
            if (!StartsLink(edge)) continue;
            first[edge.From + 1]++;
            first[edge.To + 1]++;
        }
        for (var v = 0; v < NodeCount; v++) first[v + 1] += first[v];
        var ends = new int[first[NodeCount]];
        var next = first[..^1];
        foreach (var edge in edges.AsSpan())
        {
            if (!StartsLink(edge)) continue;
            ends[next[edge.From]++] = edge.To;
            ends[next[edge.To]++] = edge.From;
        }
        // Sorted undirected edges already fill each list in order.
        for (var v = 0; IsDirected && v < NodeCount; v++) Array.Sort(ends, first[v], first[v + 1] - first[v]);
        return (first, ends);
    }
}
