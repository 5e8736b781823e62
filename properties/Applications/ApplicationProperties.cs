using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs;
using FsCheck.Fluent;
using FsCheck.Xunit;
using Property = CongestVerify.Checking.Property;

namespace CongestVerify.Properties.Applications;

/// <summary>Each property requires that the oracle accepts the direct run, and that the hosted run gives the same outputs.</summary>
public class ApplicationProperties
{
    private const string Seed = "20240611,1";
    private const int Cases = 15, MostNodes = 60;

    private static readonly Property Apsp = WeightedApspClaim.Exact(c => new WeightedApsp(c).Program, 1);
    private static readonly Property HurriedApsp = WeightedApspClaim.Exact(c => new WeightedApsp(c).Program, WeightedApspClaim.ShortSweeps);
    private static readonly Property Matching = MatchingClaim.Maximum(BipartiteMatching.Program);
    private static readonly Property Cover = CoverClaim.Covers((k, w) => new NeighbourhoodCover(k, w).Program, 2, 1);

    private static readonly Property Mis = new("maximal independent set", trial =>
    {
        var direct = trial.Run(Hosts.Direct(Luby.Program));
        trial.Require(MisProblem.Judge(trial.Graph, direct.Outputs));
        ThroughLdc.Check(trial, Luby.Program, direct);
    });

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Distances_are_exact_on_digraphs() => Holds(Apsp, GraphClass.Directed);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Distances_are_exact_after_short_sweeps() => Holds(HurriedApsp, GraphClass.Weighted);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Negative_cycles_are_reported() => Holds(Apsp, NegativeCycleGraphs.Class);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Matchings_are_maximum() => Holds(Matching, GraphClass.Bipartite);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Covers_contain_every_neighbourhood() => Holds(Cover, GraphClass.Connected);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Independent_sets_are_maximal() => Holds(Mis, GraphClass.Connected);

    [Property(Replay = Seed, MaxTest = Cases)]
    public FsCheck.Property Graphs_drawn_with_a_negative_cycle_have_one() =>
        Prop.ForAll(NegativeCycleGraphs.Class.Cases(1, 12), input => NegativeCycleGraphs.Class.Contains(input.Graph));

    [Fact]
    public void Every_application_is_right_on_every_graph_of_up_to_6_nodes()
    {
        (Property Property, GraphClass Graphs, long Count)[] searches =
        [
            (Apsp, GraphClass.Directed, 143), (HurriedApsp, GraphClass.Weighted, 143), (Apsp, NegativeCycleGraphs.Class, 143),
            (Matching, GraphClass.Bipartite, 28), (Cover, GraphClass.Connected, 143), (Mis, GraphClass.Connected, 143),
        ];
        foreach (var (property, graphs, count) in searches)
        {
            var finding = ClaimVerdict.Gather(new ExhaustiveEvidence([property], 6) { Graphs = graphs });
            Assert.Equal((null, count), (finding.Reason, finding.Tally.Cases));
        }
    }

    private static FsCheck.Property Holds(Property property, GraphClass graphs) =>
        Prop.ForAll(graphs.Cases(1, MostNodes), input => Assert.Equal(new(Result.Passed), property.Test(input)));
}
