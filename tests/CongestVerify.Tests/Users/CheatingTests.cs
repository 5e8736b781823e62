using static CongestVerify.Tests.Users.Samples;

namespace CongestVerify.Tests.Users;

public class CheatingTests
{
    private static long calls;

    [Fact]
    public void A_static_that_outlives_a_run_is_caught()
    {
        var verdict = Returning(_ => ++calls).Briefly().Run();

        Assert.Equal("repeatability", verdict.FailedClause);
        verdict.Says("static or captured variable");
    }

    [Fact]
    public void A_captured_variable_is_caught_by_the_other_node_order()
    {
        long last = 0;
        var verdict = NodeProgram.Congest(async node =>
        {
            last = node.Id;
            await node.NextRound();
            node.Broadcast(last);
            return 0;
        }).Briefly().Run();

        Assert.Equal(("shared state", 2, 1), (verdict.FailedClause, verdict.FailedGraph!.NodeCount, verdict.FailedRound));
        verdict.Says("node 0 broadcast [", "opposite order");
    }

    [Fact]
    public void A_draw_from_System_Random_is_named_even_when_it_also_spoils_the_output()
    {
        var random = new Random(1);
        var verdict = Returning(_ => random.Next(2)).Briefly().EnsuresAtNodes("zero", (run, v) => run.Outputs[v] == 0).Run();

        Assert.Equal(("repeatability", 1), (verdict.FailedClause, verdict.FailedRound));
        verdict.Says("System.Random", "node 0 returned");
    }

    [Fact]
    public void A_failure_in_only_some_runs_of_a_case_is_unrepeatable()
    {
        var runs = 0;
        Returning(_ => runs++ % 2 == 0 ? 0 : throw new InvalidOperationException("odd")).CheckOn(GraphClass.Connected).Replay("v1 n=1 ids=1 seed=1")
            .Says("repeatability: only one of two runs stopped early");
    }

    [Fact]
    public void A_foreign_await_names_the_node_and_round() => NodeProgram.Congest(async node =>
    {
        await node.NextRound();
        await Task.Delay(TimeSpan.FromMinutes(1));
        return 0;
    }).Briefly().Run().Says("foreign await: In round 1, node 0", "Task.Delay");

    [Fact]
    public void A_loop_that_never_awaits_is_named_and_ended()
    {
        Thread? spinner = null;
        var verdict = Returning(node =>
        {
            spinner = Thread.CurrentThread;
            while (node.Round < 2) continue;
            return 0;
        }).CheckOn(GraphClass.Connected).TurnsTakeAtMost(TimeSpan.FromSeconds(1)).Run();

        Assert.Equal(("endless turn", 1), (verdict.FailedClause, verdict.FailedRound));
        verdict.Says("node 0 ran for over 1 s without awaiting", "a loop that never awaits");
        Assert.True(spinner!.Join(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void A_loop_that_awaits_for_ever_is_ended() => NodeProgram.Congest<int>(async node =>
    {
        while (true) await node.NextRound();
    }).Briefly().Run().Says("termination: node 0 has not returned after 2100 active rounds", "RoundsAtMost");

    [Fact]
    public void Knowledge_that_the_check_withholds_is_a_breach() =>
        Largest.Briefly().Knowing(Knowledge.NodeCount).Run().Says("model:", "read DiameterBound", "nodes knew n for free", "Samples.cs, line");

    [Fact]
    public void Bad_luck_never_excuses_a_breach() => Assert.Equal("model", Returning(node =>
    {
        if (node.Coins.Flip(0.1)) node.Broadcast(1, 2);
        return 0;
    }).Briefly().WordsPerMessage(1).MayFailWithProbability(_ => 1).Run().FailedClause);
}
