using FsCheck;
using FsCheck.Fluent;

namespace CongestVerify.Checking;

/// <summary>FsCheck generators of graphs. Each is connected by construction, so no case is wasted.</summary>
internal static class GraphGenerators
{
    private const int FsCheckSize = 100;

    public static T Sample<T>(Gen<T> generator, long seed) => Sample(generator, seed, 1)[0];

    public static T[] Sample<T>(Gen<T> generator, long seed, int count) => generator.Sample(count, new Rnd((ulong)seed), FsCheckSize);

    /// <summary>Each node hangs below one of the few before it, or any: from paths to bushy trees, and sometimes a star.</summary>
    public static Gen<Graph> Tree(int n) =>
        from reach in Gen.Elements(0, 1, 2, 4, n, n)
        from parents in Gen.CollectToArray(Enumerable.Range(1, n - 1).Select(v => reach == 0 ? Gen.Constant(0) : Gen.Choose(Math.Max(0, v - reach), v - 1)))
        select Graph.Of(n, parents.Select((parent, i) => (parent, i + 1)));

    /// <summary>A tree with further edges: few or many, and anywhere or only between near numbers, which keeps the diameter large.</summary>
    public static Gen<Graph> Connected(int n) => Tree(n).SelectMany(tree => Thicken(tree, (_, _) => true));

    public static Gen<Graph> Bipartite(int n) => Tree(n).SelectMany(tree =>
    {
        var hops = Oracles.Bfs(tree, 0);
        return Thicken(tree, (u, v) => (hops[u] + hops[v]) % 2 == 1);
    });

    /// <summary>Small ranges make ties and zeros common; large ones make shortest paths long.</summary>
    public static Gen<Graph> Weigh(Graph graph) =>
        from most in Gen.Elements(2, 10, 1000, 1_000_000)
        from weights in Gen.Choose(0, most).ArrayOf(graph.EdgeCount)
        select new Graph(graph.NodeCount, graph.Edges.Zip(weights, (edge, weight) => edge with { Weight = weight }), weighted: true);

    /// <summary>Each link becomes one arc or two. Adding the difference of node potentials makes arcs negative and leaves cycles as they were.</summary>
    public static Gen<Graph> Orient(Graph graph) =>
        from most in Gen.Elements(2, 10, 1000)
        from potentials in Gen.Choose(0, most).ArrayOf(graph.NodeCount)
        from ways in Gen.Choose(1, 3).ArrayOf(graph.EdgeCount)
        from costs in Gen.Choose(0, most).ArrayOf(2 * graph.EdgeCount)
        let arcs = graph.Edges.SelectMany(edge => new[] { edge, new Edge(edge.To, edge.From) })
            .Select((arc, i) => arc with { Weight = costs[i] + potentials[arc.From] - potentials[arc.To] })
            .Where((_, i) => (ways[i / 2] & (1 << (i % 2))) != 0)
        select new Graph(graph.NodeCount, arcs, directed: true, weighted: true);

    /// <summary>Sparse random IDs (null), or 1 to n sorted, reversed or shuffled.</summary>
    public static Gen<long[]?> Ids(int n)
    {
        long[] dense = [.. Enumerable.Range(1, n).Select(id => (long)id)];
        return Gen.Frequency(
            (5, Gen.Constant<long[]?>(null)),
            (1, Gen.Constant<long[]?>(dense)),
            (1, Gen.Constant<long[]?>([.. dense.OrderDescending()])),
            (2, Gen.Shuffle(dense).Select(long[]? (ids) => ids)));
    }

    private static Gen<Graph> Thicken(Graph tree, Func<int, int, bool> mayJoin) =>
        from percent in Gen.Elements(0, 5, 15, 30, 50, 80, 100)
        from span in Gen.Elements(3, 6, tree.NodeCount, tree.NodeCount)
        let pairs = (from u in Enumerable.Range(0, tree.NodeCount) from v in Enumerable.Range(0, u) where u - v <= span && mayJoin(u, v) select (v, u)).ToArray()
        from rolls in Gen.Choose(0, 99).ArrayOf(pairs.Length)
        select Graph.Of(tree.NodeCount, [.. tree.Edges.Select(edge => (edge.From, edge.To)), .. pairs.Where((_, i) => rolls[i] < percent)]);
}
