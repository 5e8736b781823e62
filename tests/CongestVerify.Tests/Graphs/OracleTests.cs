using CongestVerify.Graphs.Generation;
using CongestVerify.Graphs.Paths;
using QuikGraph;
using QuikGraph.Algorithms.ShortestPath;
using BigInteger = System.Numerics.BigInteger;

namespace CongestVerify.Tests.Graphs;

public class OracleTests
{
    /// <summary>The units reach each of the four integer widths, and the sizes straddle a block and a vector.</summary>
    [Theory]
    [InlineData(1L)]
    [InlineData(1L << 12)]
    [InlineData(1L << 40)]
    [InlineData(1L << 55)]
    public void The_fast_oracles_agree_with_the_plain_triple_loop(long unit)
    {
        var outcomes = new HashSet<bool>();
        foreach (var (seed, n) in ((int[])[1, 2, 5, 5, 9, 9, 17, 33, 40, 67]).Index())
        {
            var graph = RandomArcs(n, unit, spoil: seed % 3 == 0, seed);
            var expected = TripleLoop(graph);
            outcomes.Add(expected is null);
            Assert.Equal(expected, Table(AllPairs.Solve(graph, PathMethod.FloydWarshall), n));
            Assert.Equal(expected, Table(AllPairs.Solve(graph, PathMethod.Johnson), n));
            var hops = new Graph(n, graph.Edges, directed: seed % 2 == 0);
            Assert.Equal(TripleLoop(hops), Table(AllPairs.Solve(hops, PathMethod.Bfs), n));
        }
        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void QuikGraph_finds_the_same_distances()
    {
        var graph = RandomArcs(35, 1, spoil: false, seed: 4);
        var theirs = new AdjacencyGraph<int, TaggedEdge<int, long>>();
        theirs.AddVertexRange(Enumerable.Range(0, 35));
        theirs.AddEdgeRange(graph.Edges.Select(edge => new TaggedEdge<int, long>(edge.From, edge.To, edge.Weight)));
        var second = new FloydWarshallAllShortestPathAlgorithm<int, TaggedEdge<int, long>>(theirs, edge => edge.Tag);
        second.Compute();
        var ours = Oracles.FloydWarshall(graph);
        foreach (var from in theirs.Vertices)
            foreach (var to in theirs.Vertices.Where(to => to != from))
                Assert.Equal(second.TryGetDistance(from, to, out var distance) ? (long)distance : null, ours[from, to]);
    }

    [Fact]
    public void A_negative_loop_or_undirected_edge_is_a_negative_cycle()
    {
        Assert.True(Oracles.ShortestPaths(new(2, [new(1, 1, -1)], directed: true, weighted: true)).HasNegativeCycle);
        var distances = Oracles.ShortestPaths(new(2, [new(0, 1, -1)], weighted: true));
        Assert.True(distances.HasNegativeCycle);
        Assert.Throws<InvalidOperationException>(() => distances[0, 1]);
    }

    [Fact]
    public void A_dense_negative_graph_does_not_wrap_round() =>
        Assert.True(Oracles.FloydWarshall(new(70, Families.Complete(70).Edges.Select(edge => edge with { Weight = -100 }), weighted: true)).HasNegativeCycle);

    [Fact]
    public void The_largest_weights_are_not_infinity()
    {
        var distances = Oracles.ShortestPaths(new(4, [new(0, 1, long.MaxValue), new(1, 2, long.MinValue)], directed: true, weighted: true));
        Assert.Equal([long.MaxValue, long.MinValue, -1, null], new[] { distances[0, 1], distances[1, 2], distances[0, 2], distances[3, 2] });
    }

    [Fact]
    public void A_distance_beyond_64_bits_is_refused()
    {
        var graph = new Graph(3, [new(0, 1, 1L << 62), new(1, 2, 1L << 62)], weighted: true);
        Assert.Contains("from 0 to 2 is 9223372036854775808", Assert.Throws<InputException>(() => Oracles.ShortestPaths(graph)).Message);
    }

    [Fact]
    public void Large_sparse_graphs_get_a_quicker_oracle()
    {
        Assert.Equal("Floyd–Warshall", Oracles.ShortestPaths(new(512, [])).Oracle);
        Assert.Equal("BFS from every node", Oracles.ShortestPaths(new(600, [])).Oracle);
        Assert.Equal("Johnson's algorithm", Oracles.ShortestPaths(new(600, [new(0, 1, 1L << 62)], weighted: true)).Oracle);
    }

    [Fact]
    public void A_table_that_cannot_fit_is_refused_with_the_estimate() =>
        Assert.Contains("needs about 14.6 TB", Assert.Throws<InputException>(() => Oracles.ShortestPaths(new(2_000_000, []))).Message);

    [Fact]
    public void Hops_and_components_ignore_directions()
    {
        var graph = new Graph(5, [new(2, 0, 9), new(2, 4, 9), new(3, 1, 9)], directed: true, weighted: true);
        Assert.Equal([0, -1, 1, -1, 2], Oracles.Bfs(graph, 0));
        Assert.Equal([0, 1, 0, 1, 0], Oracles.Components(graph));
    }

    [Fact]
    public void The_diameter_is_the_largest_finite_distance() =>
        Assert.All(SmallGraphs.All(6), graph => Assert.Equal(TripleLoop(graph)!.Max(), Oracles.Diameter(graph)));

    /// <summary>Potentials make some arcs negative without making a negative cycle; spoiling adds one among the last nodes.</summary>
    private static Graph RandomArcs(int n, long unit, bool spoil, int seed)
    {
        var random = new SplitMix(seed);
        var potential = Enumerable.Range(0, n).Select(_ => random.Below(9)).ToArray();
        var arcs = Enumerable.Range(0, 2 * n).Select(_ => (From: random.Below(n), To: random.Below(n)))
            .Select(arc => new Edge(arc.From, arc.To, unit * (random.Below(5) + potential[arc.From] - potential[arc.To])));
        return new(n, spoil ? [.. arcs, new(n / 2, n - 1, unit), new(n - 1, n / 2, -unit - 1)] : arcs, directed: true, weighted: true);
    }

    private static long?[]? Table(Distances distances, int n) =>
        distances.HasNegativeCycle ? null : [.. Enumerable.Range(0, n * n).Select(pair => distances[pair / n, pair % n])];

    private static long?[]? TripleLoop(Graph graph)
    {
        var n = graph.NodeCount;
        var d = new BigInteger?[n * n];
        for (var pair = 0; pair < d.Length; pair++) d[pair] = graph.Weight(pair / n, pair % n) ?? (pair / n == pair % n ? 0 : null);
        for (var k = 0; k < n; k++)
            for (var i = 0; i < n; i++)
                for (var j = 0; j < n; j++)
                    if (d[i * n + k] + d[k * n + j] is { } through && !(d[i * n + j] <= through)) d[i * n + j] = through;
        return Enumerable.Range(0, n).Any(v => d[v * n + v] < 0) ? null : [.. d.Select(distance => (long?)distance)];
    }
}
