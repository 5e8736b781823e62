using CongestVerify.Algorithms;
using CongestVerify.Problems;

namespace CongestVerify.Tests.Programs;

public class JudgeTests
{
    private static readonly Graph Path = Families.Path(3);

    [Fact]
    public void The_distance_judge_rejects_each_kind_of_wrong_table()
    {
        static string? Judge(DistanceTable last) =>
            DistanceJudge.Judge(Path, [1, 2, 3], [new([1, 2, 3], [0, 1, 2]), new([1, 2, 3], [1, 0, 1]), last]).Violation?.Describe(Path);

        Assert.Null(Judge(new([1, 2, 3], [2, 1, 0])));
        Assert.Equal("distances: node 2 has distance 3 from node 0, and it is 2", Judge(new([1, 2, 3], [3, 1, 0])));
        Assert.Equal("distances: node 2 has distance ∞ from node 1, and it is 1", Judge(new([1, 3], [2, 0])));
        Assert.Contains("lists ID 4", Judge(new([1, 2, 3, 4], [2, 1, 0, 1])));
        Assert.Contains("reports a negative cycle", Judge(DistanceTable.NegativeCycle));

        var negative = new Graph(2, [new(0, 1, -1)], weighted: true);
        Assert.Contains("misses a negative cycle", DistanceJudge.Judge(negative, [1, 2], [DistanceTable.NegativeCycle, new([2], [0])]).Violation!.Detail);
    }

    [Fact]
    public void The_BFS_judge_rejects_wrong_distances_and_parents()
    {
        static string? Judge((long, int)? last) => BfsProblem.Judge(Path, 0, node => node == 2 ? last : (node, node - 1))?.Clause;
        Assert.Equal([null, "distance", "distance", "parent", "parent"], new (long, int)?[] { (2, 1), (1, 1), null, (2, 0), (2, -1) }.Select(Judge));
    }

    [Theory]
    [InlineData(0, new long[] { 2, 3, 1 }, null)]
    [InlineData(1, new long[] { 2, 1, 1 }, null)]
    [InlineData(1, new long[] { 1, 1, 1 }, 0)]
    [InlineData(long.MaxValue, new long[] { 1, 1, 1 }, null)]
    [InlineData(long.MaxValue, new long[] { 2, 1, 1 }, 0)]
    public void The_flood_judge_knows_how_far_an_ID_gets(long hops, long[] values, int? wrongNode) =>
        Assert.Equal(wrongNode, FloodProblem.Judge(Path, [2, 3, 1], values, hops)?.Node);

    [Fact]
    public void The_LDC_invariants_reject_each_kind_of_broken_decomposition()
    {
        // The triangle 0 1 2 with a tail 3; 0 is the centre of {0, 1}, and 2 of {2, 3}.
        var graph = Graph.Of(4, (0, 1), (0, 2), (1, 2), (2, 3));
        var sound = new LdcView(graph, [new(0, -1, 0, [1]), new(0, 0, 1, []), new(2, -1, 0, [3]), new(2, 2, 1, [])], [[2], [2], [0], []], [1, 0, 1, 0]);
        string? WithMember(int node, Membership member) => (sound with { Members = [.. sound.Members.Select((own, v) => v == node ? member : own)] }).Check()?.Detail;
        string? WithEdges(params int[] ends) => (sound with { Owned = [[2], [2], ends, []] }).Check()?.Detail;

        Assert.Null(sound.Check());
        Assert.Contains("is not its cluster's centre", WithMember(0, new(2, -1, 0, [1])));
        Assert.Contains("no neighbour in its own cluster", WithMember(1, new(2, 0, 1, [])));
        Assert.Contains("disagree about their depths", WithMember(1, new(0, 0, 2, [])));
        Assert.Contains("disagree about their depths or their edge", WithMember(0, new(0, -1, 0, [])));
        Assert.Contains("has another parent", WithMember(3, new(3, -1, 0, [])));
        Assert.Equal("depth", (sound with { Shifts = [0, 5, 1, 5] }).Check()!.Clause);
        Assert.Contains("owns no F edge", WithEdges());
        Assert.Contains("owns two F edges", WithEdges(0, 1));
        Assert.Contains("no neighbour in another cluster", WithEdges(0, 3));
    }

    [Fact]
    public void The_hierarchy_invariants_reject_each_kind_of_broken_hierarchy()
    {
        Membership?[] singletons = [new(0, -1, 0, []), new(1, -1, 0, []), new(2, -1, 0, [])];
        var sound = new HierarchyView(Path, [singletons, [new(0, -1, 0, [1]), new(0, 0, 1, []), null]], [[], [], [1]], [1, 0, 0]);
        Assert.Null(sound.Check() ?? sound.CheckSubtrees(_ => 2));
        Assert.Equal("small subtrees", sound.CheckSubtrees(_ => 1)!.Clause);
        Assert.Equal("(a) radius", (sound with { Levels = [singletons, [new(0, -1, 0, [1]), new(0, 0, 1, [2]), new(0, 1, 2, [])]] }).Check()!.Clause);
        Assert.Equal("(a) levels", (sound with { Levels = [[.. singletons[..2], null], sound.Levels[1]] }).Check()!.Clause);
        Assert.Equal("(b) owned edges", (sound with { Owned = [[], [], [1, 1]] }).Check()!.Clause);
        Assert.Equal("(c) edge covered", (sound with { Owned = [[], [], []] }).CheckEdgesCovered()!.Clause);
    }
}
