namespace CongestVerify.Tests.Graphs;

public class GraphTests
{
    [Fact]
    public void Parallel_edges_merge_to_the_lightest_and_only_negative_loops_stay()
    {
        Edge[] edges = [new(2, 0, 5), new(0, 2, 3), new(1, 1, 0), new(2, 2, -1), new(0, 1, 0)];
        Assert.Equal("0-1:0 0-2:3 2-2:-1", new Graph(3, edges, weighted: true).Show());
        Assert.Equal("0-1 0-2", new Graph(3, edges, directed: true, weighted: true).Unweighted().Show());
        Assert.Equal(new Edge(2, 0, 5), edges[0]);
    }

    [Fact]
    public void Links_are_two_way_where_arcs_are_not()
    {
        var graph = new Graph(3, [new(2, 1, 4), new(1, 0, 5), new(0, 1, 6)], directed: true, weighted: true);
        Assert.Equal((3, 2), (graph.EdgeCount, graph.LinkCount));
        Assert.Equal([0, 2], graph.Neighbours(1).ToArray());
        Assert.Equal((4, null, true, false), (graph.Weight(2, 1), graph.Weight(1, 2), graph.AreLinked(1, 2), graph.AreLinked(0, 2)));
    }

    [Fact]
    public void A_large_neighbourhood_is_sorted() =>
        Assert.Equal(Enumerable.Range(1, 200), Graph.Of(201, Enumerable.Range(0, 400).Select(i => (200 - i % 200, 0))).Neighbours(0).ToArray());

    [Fact]
    public void Edges_and_names_must_fit_the_nodes()
    {
        Assert.Throws<ArgumentException>(() => Graph.Of(2, (0, 2)));
        Assert.Throws<ArgumentException>(() => new Graph(2, [], names: ["a"]));
    }
}
