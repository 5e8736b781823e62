using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs;
using static CongestVerify.Tests.Claims.PlantedFault;

namespace CongestVerify.Tests.Applications;

public class PipelinedApspTests
{
    private static readonly BroadcastProgram<DistanceTable> Guest = Baselines.PipelinedApsp;

    [Fact]
    public void It_is_exact_on_every_connected_graph_of_up_to_7_nodes()
    {
        var exact = PipelinedClaim.Of(Guest).Evidence(Level.Full).OfType<ExhaustiveEvidence>().Single();
        Assert.Equal(7, exact.MostNodes);
        Assert.Equal(Status.Holds, ClaimVerdict.Of(PipelinedClaim.Of(Guest) with { Evidence = _ => [exact] }).Status);
    }

    [Theory]
    [InlineData("cliquepath:36")]
    [InlineData("grid:5x7")]
    [InlineData("path:20")]
    public void It_is_exact_at_every_bandwidth_that_the_delayed_guest_runs_at(string family)
    {
        var (graph, accepted) = (Families.Parse(family, 1), 0);
        foreach (var bits in Enumerable.Range(1, 110).Select(third => 3 * third).Append(2_000_000_000))
        {
            RunOptions options = new() { BandwidthBits = bits };
            if (Record.Exception(() => Simulator.Run(graph, Hosts.Ldc(DelayedBfs.Apsp), options)) is not null) continue;
            Assert.Null(DistanceJudge.Judge(Simulator.Run(graph, Hosts.Ldc(Guest), options)).Violation);
            accepted++;
        }
        Assert.InRange(accepted, 50, 110);
    }

    [Theory]
    [InlineData(56)]
    [InlineData(57)]
    [InlineData(62)]
    public void It_is_exact_whether_or_not_an_ID_and_a_distance_fit_one_integer(int topBit)
    {
        RunOptions options = new() { Ids = [.. Enumerable.Range(0, 35).Select(node => (1L << topBit) + node * 17 % 35)] };
        Assert.Null(DistanceJudge.Judge(Simulator.Run(Families.Parse("grid:5x7", 1), Hosts.Ldc(Guest), options)).Violation);
    }

    [Theory]
    [InlineData("cliquepath:256")]
    [InlineData("grid:16x16")]
    [InlineData("path:256")]
    public void Through_the_simulation_it_is_below_gathering_in_both_costs(string family)
    {
        (double Rounds, double Messages) Mean(RunRequest request)
        {
            var costs = Enumerable.Range(1, 10).Select(seed => ApspProblem.Declaration.Simulate(Families.Parse(family, 1), request with { Options = new() { Seed = seed } }).Cost).ToList();
            return (costs.Average(cost => cost.Rounds), costs.Average(cost => cost.Messages));
        }
        var (ours, gathering) = (Mean(new(Methods.Ldc) { Settings = [Parameters.Guest.Of(Parameters.Pipelined)] }), Mean(new(Methods.Gather)));
        Assert.InRange(ours.Rounds, 1, gathering.Rounds);
        Assert.InRange(ours.Messages, 1, gathering.Messages);
    }

    [Fact]
    public void The_claim_catches_stopping_before_the_last_pairs_have_travelled() =>
        Refutes(PipelinedClaim.Of(Guest with { Body = node => PipelinedApsp.Run(node, node.DiameterBound / 4) }), "distance");

    [Fact]
    public void The_claim_catches_rounds_to_spare() =>
        Refutes(PipelinedClaim.Of(Guest with { Body = node => PipelinedApsp.Run(node, 2 * node.DiameterBound + 1) }), "rounds ≤");

    [Fact]
    public void The_delayed_guest_breaks_the_claim() => Refutes(PipelinedClaim.Of(DelayedBfs.Apsp), "rounds ≤");
}
