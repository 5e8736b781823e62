using FsCheck;
using FsCheck.Fluent;

namespace CongestVerify.Checking;

/// <summary>The graphs that a property is about: how to draw one, how to list the small ones, and which ones shrinking may reach.</summary>
/// <param name="Name">As in "connected graphs".</param>
/// <param name="OfSize">Draws a member with so many nodes.</param>
/// <param name="Contains">Whether a graph is a member.</param>
/// <param name="Small">The members with so many nodes that an exhaustive search walks.</param>
internal sealed record GraphClass(string Name, Func<int, Gen<Graph>> OfSize, Func<Graph, bool> Contains, Func<int, IEnumerable<Graph>> Small)
{
    public static GraphClass Connected { get; } = new("connected graphs", GraphGenerators.Connected, IsPlainAndConnected, SmallGraphs.Connected);

    public static GraphClass Trees { get; } = Connected.Where("trees", graph => graph.LinkCount == graph.NodeCount - 1, GraphGenerators.Tree);

    public static GraphClass Bipartite { get; } = Connected.Where("connected bipartite graphs", IsTwoColourable, GraphGenerators.Bipartite);

    /// <summary>Undirected, with weights from 0 up. The small members take one assignment of weights per graph.</summary>
    public static GraphClass Weighted { get; } = new(
        "connected weighted graphs",
        n => GraphGenerators.Connected(n).SelectMany(GraphGenerators.Weigh),
        graph => graph is { IsWeighted: true, IsDirected: false } && IsConnected(graph) && graph.Edges.All(edge => edge.Weight >= 0),
        n => SmallGraphs.Connected(n).Select((graph, index) => GraphGenerators.Sample(GraphGenerators.Weigh(graph), index)));

    /// <summary>Arcs of any sign with no negative cycle. The small members take one assignment of directions and weights per graph.</summary>
    public static GraphClass Directed { get; } = new(
        "weakly connected weighted digraphs with no negative cycle",
        n => GraphGenerators.Connected(n).SelectMany(GraphGenerators.Orient),
        graph => graph.IsDirected && IsConnected(graph) && !Oracles.ShortestPaths(graph).HasNegativeCycle,
        n => SmallGraphs.Connected(n).Select((graph, index) => GraphGenerators.Sample(GraphGenerators.Orient(graph), index)));

    public static bool IsConnected(Graph graph) => graph.NodeCount > 0 && !Oracles.Bfs(graph, 0).Contains(-1);

    /// <summary>Cases for FsCheck, with varied IDs and port orders, that shrink within the class.</summary>
    public Arbitrary<Case> Cases(int leastNodes, int mostNodes) => Arb.From(CaseGenerator(leastNodes, mostNodes), input => Smaller.Cases(input, this));

    public Gen<Case> CaseGenerator(int leastNodes, int mostNodes) =>
        from n in Gen.Choose(leastNodes, mostNodes)
        from graph in OfSize(n)
        from seed in Gen.Choose(1, int.MaxValue - 1)
        from ids in GraphGenerators.Ids(graph.NodeCount)
        from shuffled in Gen.Elements(true, false)
        select new Case(graph, seed) { Ids = ids, ShufflePorts = shuffled };

    public GraphClass Where(string name, Func<Graph, bool> condition, Func<int, Gen<Graph>> ofSize) =>
        new(name, ofSize, graph => Contains(graph) && condition(graph), n => Small(n).Where(condition));

    private static bool IsPlainAndConnected(Graph graph) => !graph.IsWeighted && !graph.IsDirected && IsConnected(graph);

    private static bool IsTwoColourable(Graph graph)
    {
        var hops = Oracles.Bfs(graph, 0);
        return graph.Edges.All(edge => hops[edge.From] != hops[edge.To]);
    }
}
