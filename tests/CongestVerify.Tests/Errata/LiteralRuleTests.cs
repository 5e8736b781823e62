using System.Collections.Immutable;
using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Tests.Errata;

/// <summary>The literal programs must fail only where the paper's text does, or an erratum could be an artefact of ours.</summary>
public sealed class LiteralRuleTests
{
    [Theory]
    [InlineData(false, false, 1)]
    [InlineData(false, false, 2)]
    [InlineData(false, false, 3)]
    [InlineData(false, true, 1)]
    [InlineData(false, true, 2)]
    [InlineData(false, true, 3)]
    [InlineData(true, true, 1)]
    [InlineData(true, true, 2)]
    public void ApartFromE1ExactlyTheBroadcastingNeighboursArrive(bool isStar, bool isKindest, int kappa)
    {
        var simulation = new LiteralSimulation(isStar, new(1, kappa)) { IsKindest = isKindest };
        AssertHolds(trial =>
        {
            var call = new RollCall(trial);
            foreach (var (node, packets) in call.Packets(simulation).Index())
                Assert.Equal(
                    trial.Graph.Neighbours(node).ToArray().Where(call.Broadcasters.Contains),
                    packets.SelectMany(packet => packet).Distinct().Order());
        });
    }

    [Fact]
    public void TheStarSimulationLosesExactlyWhatGoesFromAStarToL1() => AssertHolds(trial =>
    {
        var (call, view) = (new RollCall(trial), Hierarchies.Of(trial, Hierarchies.Half));
        foreach (var (node, packets) in call.Packets(Deliveries.Star).Index())
        {
            var arriving = trial.Graph.Neighbours(node)
                .ToArray().Where(sender => call.Broadcasters.Contains(sender) && (view.LevelOf(sender), view.LevelOf(node)) != (2, 1));
            Assert.Equal(arriving, packets.SelectMany(packet => packet).Distinct().Order());
        }
    });

    [Fact]
    public void RepeatsDoNotHarmAMinimumOverSeveralPhases() => AssertHolds(trial =>
    {
        var flood = Flood.Aggregated(rounds: 3);
        Transcripts expected = new(flood.Name), actual = new(flood.Name);
        trial.Run(flood.AsBroadcast(), expected);
        trial.Run(new LiteralSimulation(IsStar: false, new(1, 3)).Hosting(flood), actual);
        Assert.Null(actual.FirstDifferenceFrom(expected));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void OnceE1IsRepairedRepeatsDoNotHarmApsp(bool isStar) =>
        AssertHolds(StarConsequences.AllDistances(new(isStar, Hierarchies.Half) { IsKindest = isStar }).Body);

    // Worked out from the text: direct send and receive; then m₂, the singleton's receive step and the star's.
    [Theory]
    [InlineData(false, 1, 2)]
    [InlineData(true, 2, 3)]
    public void OnOneEdgeALoneSenderArrivesSeveralTimes(bool isStar, int kappa, int times)
    {
        var coins = ImmutableDictionary<CoinKey, long>.Empty
            .Add(new(0, 1, BaswanaSen.SampleCoin, 0), 1).Add(new(0, 2, BaswanaSen.SampleCoin, 0), 1)
            .Add(new(0, 1, RollCall.BroadcasterDraw, 0), 1).Add(new(0, 2, RollCall.BroadcasterDraw, 0), 0);
        List<int[]>[] packets = [];
        new Property("one edge", trial => packets = new RollCall(trial).Packets(new(isStar, new(1, kappa))))
            .Test(new Case(Families.Path(2), 1) { Ids = [1, 2], Coins = coins });
        Assert.Empty(packets[0]);
        Assert.Equal(Enumerable.Repeat<int[]>([0], times), packets[1]);
    }

    [Fact]
    public void AnLdcPhaseTakesABareMessageToEachNeighbouringCentre() => AssertHolds(trial =>
    {
        const long Said = 77;
        List<TracedMessage> sent = [];
        var run = trial.Run(LiteralLdcPhase.Program, options => options with { Input = node => node == 0 ? [Said] : [], Trace = sent.Add });
        var centres = trial.Graph.Neighbours(0).ToArray()
            .Select(node => run.Outputs[node].Centre).Where(centre => centre != run.Outputs[0].Centre).Distinct();
        var arrivals = sent.Where(
            message => message is { Stage: Stages.Simulation, Payload: [Said] or [_, Said] } && run.Outputs[message.To].IsRoot);
        Assert.Equal(centres.Order(), arrivals.Select(message => run.Ids[message.To]).Order());
    });

    [Fact]
    public void UnguardedPruningEndsExactlyWhenNothingIsCut() => AssertHolds(trial =>
    {
        var epsilon = new Fraction(9, 20);
        var wasCut = trial.Run(Hierarchies.Program(epsilon, isPruned: true)).Cost.Notes.ContainsKey(Notes.PruningCut);
        Assert.Equal(wasCut, trial.Run(LiteralPruning.Program(epsilon)).Outputs.Contains(true));
        trial.Reach(wasCut ? "cut" : "whole");
    }, "cut", "whole");

    private static void AssertHolds(Action<Trial> body, params string[] branches)
    {
        var finding = ClaimVerdict.Gather(
            new RandomEvidence([new("literal rules", body)], CasesEach: 100, MostNodes: 14) { MustReach = branches });
        Assert.Equal((Status.Holds, null), (finding.Status, finding.Reason));
    }
}
