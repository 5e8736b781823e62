using CongestVerify.Algorithms;
using CongestVerify.Specs;

namespace CongestVerify.Tests.Section3Claims;

/// <summary>Exact lengths and counts. The claims bound these from above only, so they would not notice a little waste.</summary>
public class ScheduleTests
{
    // On the path 0-1-2-3 with ε = 1/2, sampling both ends gives the stars {0, 1} and {3, 2}. A broadcast of 7 words takes 2 messages,
    // and a summary of 13 takes 3.
    [Theory]
    [InlineData(false, "1001", 1, 1, 1 + 1 + 4 + 3)]
    [InlineData(false, "1001", 7, 13, 2 + 2 + 7 + 7)]
    [InlineData(false, "1000", 1, 1, 1 + 1 + 3 + 2)]
    [InlineData(false, "0000", 7, 13, 2 + 2 + 3 + 3)]
    [InlineData(true, "1001", 1, 1, 1 + 1 + 1 + 5 + 1)]
    [InlineData(true, "1001", 7, 13, 2 + 2 + 2 + 11 + 3)]
    [InlineData(true, "1000", 1, 1, 1 + 1 + 1 + 2 + 1)]
    [InlineData(true, "0000", 7, 13, 2 + 1)]
    public void A_phase_is_as_long_as_the_real_loads_need(bool isStar, string sample, int sentWords, int summaryWords, long rounds)
    {
        var program = TradeoffTests.Degree with { Aggregate = Aggregate.Sum with { Words = summaryWords }, Words = sentWords };
        var (input, traffic) = (PathOfFour(sample), new PhaseTraffic());
        var host = isStar ? Hosts.Star(program, new(1, 2)) : Hosts.General(program, new(1, 2));
        Assert.Equal([1, 2, 2, 1], Simulator.Run(input.Graph, host, input.Options with { Observer = traffic }).Outputs);
        Assert.Equal(rounds, traffic.Clock!.Value.Length);
    }

    // Two components of two rounds. With stars, a cluster edge is busy for 3 rounds of gathering and 2 phases of 9; without, an edge
    // carries 2 messages a phase. The echo adds 2, and the range is the total ÷ ln 4, rounded up.
    [Theory]
    [InlineData("1001", 34)]
    [InlineData("0000", 9)]
    public void Smoothing_draws_delays_from_its_estimate_of_the_congestion(string sample, long range)
    {
        var input = PathOfFour(sample);
        var coins = new DelayRanges(input.Options.Coins!);
        var program = new Decomposable<long, long>([TradeoffTests.Degree, TradeoffTests.Degree], 2, outputs => outputs.Sum());
        var host = Hosts.AfterElection(
            async (node, tree) => await Smoothing.Run(
                node, tree, [await BaswanaSen.BuildPruned(node, 4, new(1, 2))], program, slotLength: 1));
        Assert.Equal([2, 4, 4, 2], Simulator.Run(input.Graph, host, input.Options with { Coins = coins }).Outputs);
        Assert.Equal([range, range], coins.Seen);
    }

    [Fact]
    public void Smoothing_refuses_an_empty_ensemble()
    {
        var program = new Decomposable<long, long>([TradeoffTests.Degree], 2, outputs => outputs[0]);
        var failure = Assert.Throws<RunException>(
            () => Simulator.Run(Families.Path(2), Hosts.AfterElection((node, tree) => Smoothing.Run(node, tree, [], program))));
        Assert.Contains("at least one hierarchy", failure.Message);
    }

    // On 8 nodes a slot has ⌈6 ln 8⌉ = 13 rounds, and doubles until it holds all the programs that start together.
    [Theory]
    [InlineData(13, 0, 0)]
    [InlineData(14, 1, 14)]
    [InlineData(26, 1, 26)]
    [InlineData(27, 2, 54)]
    public void An_overflow_doubles_the_slots_and_draws_fresh_delays(int programs, long retries, int delays)
    {
        var coins = new DelayRanges(new SeededCoins(1), outcome: 0);
        NodeProgram<long>[] degrees = [.. Enumerable.Repeat(TradeoffTests.Degree.AsBroadcast(), programs)];
        var run = Simulator.Run(
            Families.Cycle(8),
            Hosts.AfterElection((node, tree) => Scheduler.Run(node, tree, degrees, congestion: 100)),
            new() { Coins = coins });
        Assert.All(run.Outputs, outputs => Assert.Equal(Enumerable.Repeat(2L, programs), outputs));
        Assert.Equal(retries, run.Cost.Notes.GetValueOrDefault(Notes.SchedulerRetry));
        Assert.Equal(Enumerable.Repeat(49L, delays), coins.Seen);
    }

    [Fact]
    public void Programs_draw_fresh_coins_each_time_they_are_scheduled()
    {
        var draw = NodeProgram.Congest(async node =>
        {
            await node.NextRound();
            return node.Coins.Below(1L << 40);
        });
        var twice = Hosts.AfterElection(async NodeTask<long[]> (node, tree) =>
            [.. await Scheduler.Run(node, tree, [draw, draw], 1), .. await Scheduler.Run(node, tree, [draw, draw], 1)]);
        Assert.Distinct(Simulator.Run(Families.Path(3), twice).Outputs.SelectMany(draws => draws));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(7)]
    [InlineData(40)]
    public void The_simulations_fit_other_bandwidths(int words)
    {
        var graph = Families.Gnp(20, 0.3, 2);
        var options = new RunOptions { Ids = [.. Enumerable.Range(1, 20).Select(id => (long)id)], BandwidthBits = 8 * words };
        foreach (var epsilon in new Fraction[] { new(1, 3), new(1, 2) })
            Assert.Null(Problems.DistanceJudge.Judge(Simulator.Run(graph, Tradeoff.Apsp(epsilon), options)).Violation);
    }

    [Theory]
    [InlineData("0", null, "2076 rounds; election 995, decomposition 300, gathering 79, termination 167, planning 96, simulation 750, outputs 207")]
    [InlineData("9/20", null, "5132 rounds; election 995, hierarchy 3880, pruning 2538, planning 1435, gathering 621, simulation 4276, termination 360, landmarks 10340")]
    [InlineData("1/4", 1, "13966 rounds; election 995, hierarchy 3115, pruning 2344, planning 1160, scheduling 396, gathering 1052, simulation 6407, termination 216")]
    [InlineData("1/2", null, "2688 rounds; election 995, hierarchy 600, pruning 321, planning 96, gathering 91, simulation 2843, termination 48")]
    public void A_seeded_run_keeps_its_counts(string epsilon, int? slotLength, string expected)
    {
        Assert.True(Fraction.TryParse(epsilon, out var parsed));
        var program = slotLength is null
            ? Tradeoff.Apsp(parsed)
            : Hosts.AfterElection((node, tree) => Tradeoff.NearbyTrees(node, tree, parsed, slotLength));
        var cost = Simulator.Run(Families.CliquePath(25), program).Cost;
        Assert.Equal(expected, $"{cost.Rounds} rounds; {string.Join(", ", cost.Stages.Select(stage => $"{stage.Name} {stage.Messages}"))}");
    }

    private static Checking.Case PathOfFour(string sample) =>
        TradeoffTests.Sampled(Families.Path(4), [.. sample.Select(digit => digit - '0')]);

    /// <summary>Records the range of each delay that the leader draws, and may fix its outcome.</summary>
    private sealed class DelayRanges(CoinSource rest, long? outcome = null) : CoinSource
    {
        public List<long> Seen { get; } = [];

        public override long Draw(in CoinKey key, in CoinDomain domain)
        {
            if (key.Purpose != Scheduler.DelayCoin) return rest.Draw(key, domain);
            Seen.Add(domain.Size);
            return outcome ?? rest.Draw(key, domain);
        }
    }
}
