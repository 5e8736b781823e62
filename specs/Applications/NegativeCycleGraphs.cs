using CongestVerify.Checking;
using FsCheck;
using FsCheck.Fluent;

namespace CongestVerify.Specs;

/// <summary>Digraphs whose lightest cycles weigh just −1, among arcs of both signs: the hardest negative cycles to notice.</summary>
internal static class NegativeCycleGraphs
{
    public static GraphClass Class { get; } = new(
        "weakly connected weighted digraphs with a negative cycle",
        n => GraphClass.Directed.OfSize(n).SelectMany(Spoil),
        graph => graph.IsDirected && GraphClass.IsConnected(graph) && Oracles.ShortestPaths(graph).HasNegativeCycle,
        n => GraphClass.Directed.Small(n).Select((graph, index) => GraphGenerators.Sample(Spoil(graph), index)));

    /// <summary>Closes a shortest path with an arc that more than cancels it. The empty path gives a self-loop.</summary>
    private static Gen<Graph> Spoil(Graph graph)
    {
        var distances = Oracles.ShortestPaths(graph);
        var nodes = Enumerable.Range(0, graph.NodeCount);
        var closings = from start in nodes
                       from end in nodes
                       where distances[start, end] is not null
                       select new Edge(end, start, -distances[start, end]!.Value - 1);
        return Gen.Elements(closings).Select(arc => new Graph(graph.NodeCount, [.. graph.Edges, arc], directed: true, weighted: true));
    }
}
