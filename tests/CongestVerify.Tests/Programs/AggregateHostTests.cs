using CongestVerify.Algorithms;

namespace CongestVerify.Tests.Programs;

public class AggregateHostTests
{
    [Fact]
    public void A_window_that_is_too_short_stops_the_run()
    {
        // Seven words take two fragments.
        var wide = AggregateProgram.Of(Aggregate.Sum with { Words = 7 }, async NodeTask<int> (node) =>
        {
            node.Broadcast(1, 2, 3, 4, 5, 6, 7);
            return (await node.NextRound()).Count;
        });
        var hurried = Hosts.AfterElection(async (node, tree) =>
            await StarSimulation.Run(node, tree, await BaswanaSen.BuildPruned(node, 4, new(1, 1)), wide with { Words = 7 }, _ => 1));
        Assert.Contains("closed on packets", Assert.Throws<RunException>(() => Simulator.Run(Families.Path(4), hurried)).Message);
    }

    [Fact]
    public void Hosts_sleep_through_the_phases_in_which_their_guests_sleep()
    {
        static long Turns(long rounds)
        {
            var sleeper = AggregateProgram.Of(Aggregate.Sum, async NodeTask<int> (node) => (await node.SleepUntil(rounds)).Count);
            Mesh? network = null;
            Simulator.Run(Families.Path(4), Hosts.General(sleeper, new(1, 2)), new() { Started = mesh => network = mesh });
            return network!.Turn;
        }

        Assert.Equal(Turns(10), Turns(100));
    }

    [Fact]
    public void A_hierarchy_of_singletons_is_planned_in_one_round()
    {
        var run = Simulator.Run(Families.Path(6), Hosts.AfterElection(async (node, tree) =>
        {
            var hierarchy = await BaswanaSen.BuildPruned(node, 6, new(1, 1));
            var start = node.Round;
            await GeneralPlan.Agree(node, tree, hierarchy, node.Bandwidth);
            return node.Round - start;
        }));
        Assert.All(run.Outputs, rounds => Assert.Equal(1, rounds));
    }
}
