using CongestVerify.Checking;
using static CongestVerify.Tests.Users.Samples;

namespace CongestVerify.Tests.Users;

public class CheckTests
{
    private const string Path3 = "v1 n=3 edges=0-1,1-2 ids=2,1,3 seed=1";

    private static readonly ProgramCheck<long> Flood = Largest.Briefly();

    [Fact]
    public void Exact_bounds_hold_and_the_verdict_says_what_was_free() => Flood
        .RoundsAtMost(g => g.D).MessagesAtMost(g => 2 * g.M * g.D).CongestionAtMost(g => 2 * g.D).BusyRoundsAtMost(g => g.D).MustReach("best").Run()
        .Says("HOLDS: 34 cases", "messages ≤ 2 * M * D", "nodes knew the exact diameter for free", "\"best\" in 34 cases", "nothing about the outputs", "up to 100 nodes");

    [Fact]
    public void A_bound_that_is_one_too_low_is_refuted_in_the_round_that_passes_it()
    {
        Flood.RoundsAtMost(g => g.D - 1).Replay(Path3).Says("rounds ≤ D - 1: node 0 has not returned by round 1");
        Flood.MessagesAtMost(_ => 7).Replay(Path3).Says("measured 8, and the bound is 7");
        Flood.CongestionAtMost(_ => 3).Replay(Path3).Says("measured 4", "the edge 0–1");
        Flood.BusyRoundsAtMost(_ => 1).Replay(Path3).Says("measured 2", "node 0 passed it");
        Assert.Equal(0, Flood.MessagesAtMost(_ => 3).Replay(Path3).FailedRound);
        Assert.Equal(1, Flood.MessagesAtMost(_ => 4).Replay(Path3).FailedRound);
    }

    [Fact]
    public void A_last_message_counts_as_a_round() => Returning(node =>
    {
        if (node.Degree > 0) node.Send(0, 7);
        return 0;
    }).Briefly().RoundsAtMost(_ => 1).Run().Says("measured 2, and the bound is 1", "node 0 sent [7] to 1");

    [Fact]
    public void An_invariant_fails_in_its_first_bad_round() => Assert.Equal(1,
        Flood.Invariant("one believer", now => now.HasReturned(0) || now.Noted<long>("best").Values.Count(best => best == now.Ids.Max()) == 1).Replay(Path3).FailedRound);

    [Fact]
    public void A_vacuous_check_is_inconclusive()
    {
        CheckVerdict[] verdicts =
        [
            Flood.MustReach("tie").Run(),
            Flood.Invariant("misspelt", now => now.Noted<long>("bets").Values.All(best => best > 0)).Run(),
            Flood.Assuming(_ => false).Run(),
        ];

        Assert.All(verdicts, verdict => Assert.False(verdict.Holds || verdict.IsRefuted));
        Assert.Equal(["INCONCLUSIVE: no node ever noted \"tie\"", "INCONCLUSIVE: no node ever noted \"bets\"", "INCONCLUSIVE: no case met the assumptions"],
            verdicts.Select(verdict => verdict.ToString().Split('\n')[0]));
    }

    [Fact]
    public void Shrinking_keeps_to_the_assumptions() =>
        Assert.Equal(4, Flood.Assuming(graph => graph.NodeCount >= 4).Ensures("never", _ => false).Run().FailedGraph!.NodeCount);

    [Fact]
    public void A_condition_that_throws_fails_with_its_case() => Assert.All(
        [Flood.Ensures("indexes", run => run.Outputs[1] > 0), Flood.Invariant("indexes", now => now.Noted<long>("best")[1] > 0)],
        check => check.Run().Says("the condition itself threw", "1 node; no edges"));

    [Fact]
    public void Weights_that_must_stay_close_shrink_in_few_runs()
    {
        var runs = 0;
        var start = new Case(new(3, [new(0, 1, 900_000), new(1, 2, 900_001)], weighted: true), 1);
        bool Fails(Case input, CoinSource _) => ++runs < 5000 && input.Graph.Edges is [var first, var second] && second.Weight - first.Weight == 1;

        var smallest = new Shrinker(Fails, GraphClass.Weighted, () => false).Shrink(start);

        Assert.Equal([0, 1], smallest.Graph.Edges.Select(edge => edge.Weight));
    }

    [Fact]
    public void An_exhaustive_search_runs_each_graph_under_every_order() =>
        Largest.CheckOn(GraphClass.Connected).Exhaustively(4).Run().Says($"{2 * (1 + 2 + 2 * 6 + 6 * 24)} cases: all connected graphs of 1 to 4 nodes");

    [Fact]
    public void A_walk_finds_the_one_bad_outcome_and_its_line_replays_it()
    {
        var check = Returning(node => node.Coins.Below(500, "a: b, \"c\"")).CheckOn(GraphClass.Trees).EnsuresAtNodes("not 499", (run, v) => run.Outputs[v] != 499);

        var verdict = check.Exhaustively(1, walk: "a: b, \"c\"").Run();

        Assert.Equal(500, verdict.Cases);
        check.Replay(verdict.ReplayLine!).AssertRefuted();
    }

    [Fact]
    public void Random_inputs_shrink() =>
        Returning(node => node.Input[0]).Briefly().WithRandomInput(below: 100).Ensures("echoes 0", run => run.Inputs.All(input => input[0] == 0)).Run()
            .Says("Inputs:     0: [1]\n");

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.02, false)]
    [InlineData(0, false)]
    public void A_failure_probability_is_tested_on_each_graph(double allowed, bool holds)
    {
        // It fails on triangles alone, so rarely that the rate over all cases stays below every allowance.
        var verdict = Returning(node => node.Coins.Flip(0.1)).CheckOn(GraphClass.Connected).Randomly(cases: 600, mostNodes: 3)
            .Ensures("lucky", run => run.Graph.LinkCount != 3 || !run.Outputs[0]).MayFailWithProbability(_ => allowed).Run();

        Assert.Equal((holds, !holds), (verdict.Holds, verdict.IsRefuted));
        Assert.DoesNotContain("Excused:    0", verdict.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_random_search_runs_its_first_thousand_cases_smallest_first_and_repeats_none()
    {
        List<(long Seed, int Size)> seen = [];
        RandomEvidence search = new([new("notes its case", trial => seen.Add((trial.Seed, trial.Graph.NodeCount)))], 1205, 9) { IsSmallestFirst = true };
        Assert.Equal(1205, search.Gather(seed: 1).Cases);

        int[] sizes = [.. seen.Distinct().Select(input => input.Size)];
        Assert.Equal(1205, sizes.Length);
        Assert.Equal(sizes[..1000].Order(), sizes[..1000]);
        Assert.Equal(Enumerable.Range(1, 9), sizes[1000..].Distinct().Order());
    }

    [Fact]
    public void Every_class_gets_large_graphs_of_high_degree() => Assert.All(
        [GraphClass.Trees, GraphClass.Bipartite, GraphClass.Weighted, GraphClass.Directed],
        graphs => Returning(node => node.Degree).Briefly(graphs).Run().Says("HOLDS", "of high degree, on up to 100 nodes"));

    [Fact]
    public void A_class_of_ones_own_is_kept_to_while_shrinking()
    {
        static Graph Cycle(int n, long _) => Families.Cycle(Math.Max(3, n));
        var listed = GraphClass.Of("cycles", Cycle, graph => Oracles.Components(graph).Distinct().Count() == 1 && Enumerable.Range(0, graph.NodeCount).All(v => graph.Degree(v) == 2));
        var sampled = GraphClass.Of("cycles", Cycle);

        Assert.All([listed, sampled], graphs =>
            Assert.Equal(4, Largest.CheckOn(graphs).Randomly(3, 30).Ensures("triangle", run => run.Graph.NodeCount == 3).Run().FailedGraph!.LinkCount));
        Largest.CheckOn(listed).Exhaustively(4).Run().Says("60 cases: all cycles");
        Assert.Throws<InputException>(() => Largest.CheckOn(sampled).Exhaustively(4));
    }

    [Fact]
    public void Outputs_are_compared_by_their_contents()
    {
        static ProgramCheck<Answer> Expecting(long last) =>
            Returning(_ => new Answer([1, 2], [3, 4], ("x", null))).Briefly().Matches(run => run.Ids.Select(_ => new Answer([1, last], [4, 3], ("x", null))));

        Expecting(2).Replay(Path3).AssertHolds();
        Expecting(5).Replay(Path3).Says("returned Answer(List: [1, 2], Set: {3, 4}, Pair: (\"x\", null)), and should have returned Answer(List: [1, 5]");
    }

    [Fact]
    public void A_mistake_in_the_check_itself_is_an_error()
    {
        Assert.Throws<InputException>(() => Flood.Matches(_ => []).Run()).Message.Says("one output per node");
        Assert.Throws<InputException>(() => Flood.Invariant("int", now => now.Noted<int>("best").Count > 0).Run()).Message.Says("as Int32, but a node noted Int64");
        Assert.Throws<InputException>(() => Flood.RoundsAtMost(_ => double.NaN).Run()).Message.Says("not a number");
        Assert.Throws<InputException>(() => Flood.Ensures("never", _ => false).MayFailWithProbability(_ => 2).Run()).Message.Says("from 0 to 1");
    }

    [Fact]
    public void Outputs_of_different_types_are_different() =>
        Assert.True(Returning<object>(_ => new Follower()).Briefly().Matches(run => run.Ids.Select(object (_) => new Leader())).Run().IsRefuted);

    [Fact]
    public void An_undirected_edge_is_checked_both_ways()
    {
        var byNumber = Returning(node => node.Input[0]).Briefly().WithInput((_, v) => [v]);
        Assert.True(byNumber.EnsuresOnEdges("rises", (first, second) => first < second).Run().IsRefuted);
    }

    [Fact]
    public void Walking_a_purpose_that_nobody_draws_is_inconclusive() =>
        Returning(node => node.Coins.Flip(purpose: "colour")).CheckOn(GraphClass.Connected).Ensures("any", _ => true).Exhaustively(2, "colur").Run()
            .Says("INCONCLUSIVE", "no node ever drew \"colur\"");

    [Fact]
    public void An_exception_in_a_retest_is_never_excused()
    {
        var check = Returning(node => node.Coins.Flip(0.02) ? throw new InvalidOperationException("boom") : 0).CheckOn(GraphClass.Connected)
            .Ensures("never", _ => false).MayFailWithProbability(_ => 0.99);
        check.Replay("v1 n=3 edges=0-1,0-2 ids=1,3,2 seed=1").Says("REFUTED", "boom", "under fresh coins");
    }

    private sealed record Leader;

    private sealed record Follower;

    private sealed record Answer(long[] List, HashSet<int> Set, (string, bool?) Pair);
}
