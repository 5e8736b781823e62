using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs;
using static CongestVerify.Tests.Section3Claims.Checks;

namespace CongestVerify.Tests.Section3Claims;

public class TradeoffTests
{
    public static TheoryData<string> EveryFamily => [.. Families.Forms.Select(form => form.Split(':')[0])];

    [Theory]
    [MemberData(nameof(EveryFamily))]
    public void Distances_equal_Floyd_Warshall_on_a_small_member_of_each_family(string family) =>
        AssertExact(Families.OfSize(family, 14, 1).Unweighted());

    [Theory]
    [Trait("Speed", "Slow")]
    [MemberData(nameof(EveryFamily))]
    public void Distances_equal_Floyd_Warshall_on_each_family(string family) => AssertExact(Families.OfSize(family, 100, 1).Unweighted());

    [Fact]
    public void Distances_equal_Floyd_Warshall_on_every_connected_graph_of_up_to_six_nodes()
    {
        Graph[] graphs = [.. Enumerable.Range(1, 6).SelectMany(SmallGraphs.Connected)];
        Assert.Equal(143, graphs.Length);
        foreach (var (seed, graph) in graphs.Index()) AssertExact(graph, seed);
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData(false, 3 * 3 * 3 * 3 * 3)]
    [InlineData(true, 2 * 2 * 2 * 2 * 2)]
    public void Sum_and_parity_equal_a_direct_run_for_every_graph_sampling_and_set_of_broadcasters(bool isStar, int samplings)
    {
        var claim = isStar
            ? StarSimulationClaims.Correctness(SimulationSubject.Star)
            : GeneralSimulationClaims.Correctness(SimulationSubject.General);
        var finding = ClaimVerdict.Gather(
            claim.Evidence(Level.Full).Single(evidence => evidence.Scope.Contains("every set of broadcasters")));
        AssertHolds(finding);
        Assert.True(finding.Tally.Cases > 2 * SmallGraphs.Connected(5).Count * samplings);
    }

    [Theory]
    [InlineData(16, "1/9", "Ldc")]
    [InlineData(16, "1/8", "General")]
    [InlineData(16, "499/1000", "General")]
    [InlineData(16, "1/2", "Star")]
    [InlineData(1, "1/3", "Ldc")]
    public void The_ranges_meet_at_their_exact_ends(int n, string epsilon, string range)
    {
        Assert.True(Fraction.TryParse(epsilon, out var parsed));
        var run = Simulator.Run(Families.Path(n), Tradeoff.Host(Flood.Aggregated(null), parsed));
        Assert.Equal(1, run.Cost.Notes[$"range {range}"]);
        Assert.All(run.Outputs, least => Assert.Equal(run.Ids.Min(), least));
    }

    [Fact]
    public void Pruning_cuts_a_large_subtree_and_the_simulation_still_counts_every_neighbour()
    {
        // Node 1 alone is sampled twice. Node 0 joins it, and then node 2 joins through node 0.
        var input = Sampled(Graph.Of(3, (0, 1), (0, 2)), 0, 2, 1);
        var run = Simulator.Run(input.Graph, Hosts.General(Degree, new(9, 20)), input.Options with { Coins = FirstChoices(input) });
        Assert.Equal(1, run.Cost.Notes[Notes.PruningCut]);
        Assert.Equal([2, 1, 1], run.Outputs);
    }

    [Fact]
    public void A_node_in_L_1_hears_a_star_node()
    {
        var input = Sampled(Graph.Of(3, (0, 1), (0, 2)), 0, 1, 0);
        var run = Simulator.Run(input.Graph, Hosts.Star(Degree, new(1, 2)), input.Options);
        Assert.Equal(1, run.Cost.Notes[Notes.StarHeardByLowDegreeNode]);
        Assert.Equal([2, 1, 1], run.Outputs);
    }

    [Fact]
    public void Far_pairs_are_served_by_sparse_landmarks()
    {
        var run = Simulator.Run(Families.Path(48), Tradeoff.Apsp(new(1, 5)));
        Assert.InRange(Landmarks.Rate(48, 23), 0.5, 0.51);
        Assert.Equal(48, run.Cost.Notes[Notes.ServedByLandmark]);
        Assert.False(run.Cost.Notes.ContainsKey(Notes.LandmarkRetry));
        AssertExact(run);
    }

    [Fact]
    public void A_missed_landmark_is_noticed_and_more_are_drawn()
    {
        var run = Simulator.Run(Families.Cycle(24), Tradeoff.Apsp(new(9, 20), landmarkRate: 0));
        Assert.InRange(run.Cost.Notes[Notes.LandmarkRetry], 2, 6);
        AssertExact(run);
    }

    [Fact]
    public void An_overflow_inside_lemma_3_23_is_retried()
    {
        var run = Simulator.Run(
            Families.Grid(4, 4), Hosts.AfterElection((node, tree) => Tradeoff.NearbyTrees(node, tree, new(1, 2), slotLength: 1)));
        Assert.InRange(run.Cost.Notes[Notes.SchedulerRetry], 1, 2);
        Assert.Null(Problems.DistanceJudge.Judge(run.Graph, run.Ids, run.Outputs, depth: 4).Violation);
    }

    [Theory]
    [InlineData("direct")]
    [InlineData("general")]
    [InlineData("star")]
    public void An_overfull_summary_is_reported_as_a_rare_event(string host)
    {
        var crowded = MultiBfs.Program(new BfsBatch(8, 8, 1) { DelayRange = 1, MostHeard = 6 }, _ => true);
        var failure = Assert.Throws<RunException>(() => Simulator.Run(Families.Complete(8), Hosted(host, crowded)));
        Assert.Equal(FailureKind.RareEvent, failure.Kind);
        Assert.Contains("a merged value takes 21 words, and its aggregate declares 18", failure.Message);

        var roomy = MultiBfs.Program(new BfsBatch(8, 8, 1) { DelayRange = 1, MostHeard = 7 }, _ => true);
        AssertExact(Simulator.Run(Families.Complete(8), Hosted(host, roomy)));
    }

    [Fact]
    public void Too_many_BFSs_due_at_one_node_are_reported_as_a_rare_event()
    {
        var crowded = MultiBfs.Program(new BfsBatch(5, 5, 2) { DelayRange = 1, MostSent = 3 }, _ => true);
        var failure = Assert.Throws<RunException>(() => Simulator.Run(Families.Star(5), Hosted("star", crowded)));
        Assert.Equal(FailureKind.RareEvent, failure.Kind);
        Assert.Contains("4 BFSs fell due in one step", failure.Message);
    }

    [Fact]
    public void The_star_simulation_refuses_an_epsilon_below_a_half() =>
        Assert.Contains(
            "needs ε ≥ 1/2, not 1/3",
            Assert.Throws<RunException>(() => Simulator.Run(Families.Path(3), Hosts.Star(Degree, new(1, 3)))).Message);

    internal static AggregateProgram<long> Degree { get; } = AggregateProgram.Of(Aggregate.Sum, async NodeTask<long> (node) =>
    {
        node.Broadcast(1);
        return await node.NextRound() is { IsEmpty: false } inbox ? inbox.First[0] : 0;
    });

    /// <summary>The case in which node v has the ID v + 1 and is sampled up to the given level.</summary>
    internal static Case Sampled(Graph graph, params int[] levels) => new(graph, 1)
    {
        Ids = [.. levels.Select((_, node) => node + 1L)],
        Coins = System.Collections.Immutable.ImmutableDictionary.CreateRange(
            levels.Select((level, node) => KeyValuePair.Create(new CoinKey(0, node + 1, BaswanaSen.SampleCoin, 0), (long)level))),
    };

    private static PinnedCoins FirstChoices(Case input) => new(input.Coins.Add(new(0, 1, BaswanaSen.ParentChoice, 0), 0), input.Seed);

    private static CongestProgram<T> Hosted<T>(string host, AggregateProgram<T> program) => host switch
    {
        "direct" => Hosts.Direct(program.AsBroadcast()),
        "general" => Hosts.General(program, new(1, 3)),
        _ => Hosts.Star(program, new(1, 2)),
    };

    private static void AssertExact(Graph graph, int seed = 1)
    {
        foreach (var epsilon in TradeoffTheorem.Epsilons) AssertExact(Simulator.Run(graph, Tradeoff.Apsp(epsilon), new() { Seed = seed }));
    }

    private static void AssertExact(Run<DistanceTable> run)
    {
        var (expected, nodes) = (Oracles.FloydWarshall(run.Graph), Enumerable.Range(0, run.Graph.NodeCount).ToArray());
        foreach (var to in nodes) Assert.Equal(
            nodes.Select(from => expected[from, to]), nodes.Select(from => run.Outputs[to].From(run.Ids[from])));
    }
}
