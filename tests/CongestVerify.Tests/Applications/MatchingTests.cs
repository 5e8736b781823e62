using CongestVerify.Algorithms;
using CongestVerify.Problems;

namespace CongestVerify.Tests.Applications;

public class MatchingTests
{
    [Fact]
    public void Every_order_of_IDs_gives_a_maximum_matching_up_to_5_nodes() => Assert.Equal(681, RunUnderEveryOrder(1, 5));

    [Fact]
    [Trait("Speed", "Slow")]
    public void Every_order_of_IDs_gives_a_maximum_matching_on_6_and_7_nodes() => Assert.Equal(17 * 720 + 44 * 5040, RunUnderEveryOrder(6, 7));

    [Fact]
    public void An_augmenting_path_through_the_whole_graph_is_found()
    {
        // The inner edges have the least labels, so the first phases match them and leave both ends free.
        long[] ids = [39, .. Enumerable.Range(1, 38).Select(id => (long)id), 40];
        var run = Simulator.Run(Families.Path(40), BipartiteMatching.Program, new() { Ids = ids });
        Assert.Null(MatchingJudge.Judge(run));
        Assert.Equal(2, run.Cost.Notes[AugmentingSearch.LongPath]);
    }

    [Fact]
    public void A_graph_that_is_not_bipartite_is_refused_with_an_odd_cycle()
    {
        Congest.RunWithInput("x a\na b\nb c\nc a\n", "run", "matching", "-").AssertRefused("odd cycle of 3 nodes: a - b - c - a.");
        Congest.Run("run", "matching", "cycle:101").AssertRefused("23 - 24 - ... - 0.");
        Assert.Contains("not bipartite", Assert.Throws<RunException>(() => Simulator.Run(Families.Cycle(5), BipartiteMatching.Program)).Message);
    }

    [Fact]
    public void An_odd_cycle_is_found_exactly_where_there_is_one()
    {
        foreach (var graph in Enumerable.Range(1, 6).SelectMany(SmallGraphs.Connected))
        {
            var cycle = OddCycle.Find(graph);
            Assert.Equal(GraphClass.Bipartite.Contains(graph), cycle is null);
            if (cycle is null) continue;
            Assert.Equal((1, cycle.Length), (cycle.Length % 2, cycle.Distinct().Count()));
            Assert.All(cycle.Index(), step => Assert.True(graph.AreLinked(step.Item, cycle[(step.Index + 1) % cycle.Length])));
        }
    }

    [Theory]
    [InlineData(new long[] { 2, 1, 4, 3 }, "0110", null)]
    [InlineData(new long[] { 2, 1, 4, 3 }, "1001", "leave their edge uncovered")]
    [InlineData(new long[] { 4, 3, 2, 1 }, "0110", "no such neighbour")]
    [InlineData(new long[] { 2, 3, 2, 0 }, "0110", "is not named back")]
    [InlineData(new long[] { 0, 3, 2, 0 }, "0110", "in the cover with its mate")]
    [InlineData(new long[] { 0, 3, 2, 0 }, "1010", "is free and in the cover")]
    public void The_judge_accepts_only_a_matching_with_an_equal_cover(long[] mates, string cover, string? fault)
    {
        var violation =
            MatchingJudge.Judge(Families.Path(4), [1, 2, 3, 4], [.. mates.Zip(cover, (mate, mark) => new Matched(mate, mark == '1'))]);
        if (fault is null) Assert.Null(violation);
        else Assert.Contains(fault, violation!.Detail);
    }

    private static int RunUnderEveryOrder(int leastNodes, int mostNodes)
    {
        var runs = 0;
        for (var n = leastNodes; n <= mostNodes; n++)
        {
            foreach (var graph in GraphClass.Bipartite.Small(n))
            {
                foreach (var ids in Orders(n))
                    Assert.Null(MatchingJudge.Judge(Simulator.Run(graph, BipartiteMatching.Program, new() { Ids = ids, Seed = ++runs })));
            }
        }
        return runs;
    }

    private static IEnumerable<long[]> Orders(int n) =>
        n == 0 ? [[]] : Orders(n - 1).SelectMany(order => Enumerable.Range(0, n)
            .Select(long[] (place) => [.. order[..place], n, .. order[place..]]));
}
