namespace CongestVerify.Graphs.Paths;

/// <summary>The steps out of each node. An undirected edge is a step each way.</summary>
internal sealed class Arcs
{
    public Arcs(Graph graph)
    {
        First = new int[graph.NodeCount + 1];
        foreach (var (from, to, _) in graph.Edges)
        {
            First[from + 1]++;
            if (!graph.IsDirected) First[to + 1]++;
        }
        for (var v = 0; v < graph.NodeCount; v++) First[v + 1] += First[v];
        (Heads, Weights) = (new int[First[^1]], new long[First[^1]]);
        var next = First[..^1];
        foreach (var (from, to, weight) in graph.Edges)
        {
            (Heads[next[from]], Weights[next[from]++]) = (to, weight);
            if (!graph.IsDirected) (Heads[next[to]], Weights[next[to]++]) = (from, weight);
        }
    }

    /// <summary>The steps out of v are those from First[v] up to First[v + 1].</summary>
    public int[] First { get; }

    public int[] Heads { get; }

    public long[] Weights { get; }
}
