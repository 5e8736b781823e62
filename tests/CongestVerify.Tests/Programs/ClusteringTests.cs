using System.Collections.Immutable;
using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs;

namespace CongestVerify.Tests.Programs;

/// <summary>Exact clusters, lengths and counts on graphs small enough to work out on paper. Node v has the ID v + 1.</summary>
public class ClusteringTests
{
    private static readonly Dictionary<string, Graph> Shapes = new()
    {
        ["path"] = Families.Path(6),
        ["kite"] = Graph.Of(5, (0, 1), (1, 2), (1, 3), (2, 4), (3, 4)),
        ["comb"] = Graph.Of(5, (0, 1), (1, 2), (1, 3), (2, 4)),
    };

    [Fact]
    public void Head_starts_decide_the_clusters()
    {
        var run = Decompose(Families.Path(6), "300003");
        Assert.Equal([1, 1, 1, 6, 6, 6], run.Outputs.Select(cluster => cluster.Centre));
        Assert.Equal([0, 1, 2, 2, 1, 0], run.Outputs.Select(cluster => cluster.Depth));
        Assert.Equal([3, 0, 0, 0, 0, 3], run.Outputs.Select(cluster => cluster.Shift));
        string Ends(int node, IEnumerable<int> ports) => string.Concat(ports.Select(port => run.Neighbour(node, port)));
        Assert.Equal(["", "", "3", "2", "", ""], run.Outputs.Select((cluster, node) => Ends(node, cluster.OwnedPorts)));
        Assert.Equal(["1", "2", "", "", "3", "4"], run.Outputs.Select((cluster, node) => Ends(node, cluster.ChildPorts)));

        // ⌈3 ln 6 ÷ 0.5⌉ + 1 rounds.
        Assert.Equal((12, 6), (run.Cost.Rounds, run.Cost.Broadcasts));
    }

    [Theory]
    [InlineData("100", "100", 1)]
    [InlineData("100", "010", 2)]
    [InlineData("101", "201", 1)]
    [InlineData("101", "102", 3)]
    [InlineData("101", "101", 3)]
    public void A_tie_goes_to_the_larger_rank_and_then_the_larger_ID(string shifts, string ranks, long centre) =>
        Assert.Equal(centre, Decompose(Families.Path(3), shifts, ranks).Outputs[1].Centre);

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void The_rate_must_be_positive(double beta) =>
        Assert.Contains("above 0", Assert.Throws<ArgumentOutOfRangeException>(() => Ldc.LargestShift(8, beta)).Message);

    // A broadcast takes 2 fragments. A phase is the slowest descent with its crossing, plus the slowest climb.
    [Theory]
    [InlineData("path", "600000", 1)]
    [InlineData("path", "000000", 2)]
    [InlineData("path", "020020", (2 + 1) + 2)]
    [InlineData("path", "300003", (2 + 2) + (2 + 1))]
    [InlineData("kite", "40002", (2 * 2 + 2) + (2 + 1))]
    [InlineData("comb", "30021", (2 * 2 + 2) + (2 * 2 + 1))]
    public void An_LDC_phase_is_as_long_as_the_real_loads_need(string shape, string shifts, long rounds)
    {
        var (input, traffic) = (Pinned(Shapes[shape], shifts), new PhaseTraffic());
        var neighbourSum = NodeProgram.Broadcast(async node =>
        {
            node.Broadcast(node.Id, 1, 2, 3, 4, 5, 6, node.Id);
            return (await node.NextRound()).Select(message => message[0] + message[7]).Sum();
        });
        var run = Simulator.Run(input.Graph, Hosts.Ldc(neighbourSum), input.Options with { Observer = traffic });
        Assert.Equal(Simulator.Run(input.Graph, neighbourSum, input.Options).Outputs, run.Outputs);
        Assert.Equal(rounds, traffic.Clock!.Value.Length);
        Assert.Equal(1, run.Cost.Notes[Notes.Phases]);
    }

    // Gathering and the phases each end with an echo of 2(n − 1) messages, and the 4 members that are no centre end their streams.
    [Fact]
    public void Outputs_leave_the_centres_only_when_every_node_has_left_the_phases()
    {
        var input = Pinned(Shapes["path"], "300003");
        List<TracedMessage> trace = [];
        var guest = NodeProgram.Broadcast(async node => (await node.NextRound()).Count);
        var run = Simulator.Run(input.Graph, Hosts.Ldc(guest), input.Options with { Trace = trace.Add });
        var firstOutput = run.Cost.Stage(Stages.Outputs).FirstRound;
        Assert.Equal(10 + 4 + 10, trace.Count(message => message.Stage == Stages.Termination && message.Round < firstOutput));
    }

    [Fact]
    public void A_centre_of_an_unpruned_hierarchy_knows_its_children()
    {
        var input = Section3Claims.TradeoffTests.Sampled(Families.Path(3), 0, 1, 0);
        var run = Simulator.Run(input.Graph, NodeProgram.Broadcast(node => BaswanaSen.Build(node, 3, new(1, 2))), input.Options);
        Assert.Equal(["", "01", ""], run.Outputs.Select(hierarchy => string.Concat(hierarchy.Clusters[1].ChildPorts.Order())));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Hierarchies_take_their_promised_rounds_at_every_node(int kappa)
    {
        var run = Simulator.Run(Families.Grid(4, 4), NodeProgram.Congest(async node =>
        {
            await BaswanaSen.Build(node, 16, new(1, kappa));
            var built = node.Round;
            await BaswanaSen.BuildPruned(node, 16, new(1, kappa));
            return (built, node.Round - built);
        }));
        Assert.All(run.Outputs, rounds => Assert.Equal((kappa, kappa * kappa + kappa - 1), rounds));
    }

    private static Run<LdcCluster> Decompose(Graph graph, string shifts, string ranks = "") =>
        Simulator.Run(graph, NodeProgram.Broadcast(node => Ldc.Decompose(node, graph.NodeCount)), Pinned(graph, shifts, ranks).Options);

    /// <summary>Fixes the nodes' shifts and ranks, one digit to a node.</summary>
    private static Case Pinned(Graph graph, string shifts, string ranks = "")
    {
        static IEnumerable<KeyValuePair<CoinKey, long>> Pins(string coin, string digits) =>
            digits.Select((digit, node) => KeyValuePair.Create(new CoinKey(0, node + 1, coin, 0), (long)(digit - '0')));

        return new(graph, 1)
        {
            Ids = [.. shifts.Select((_, node) => node + 1L)],
            Coins = ImmutableDictionary.CreateRange([.. Pins(Ldc.ShiftCoin, shifts), .. Pins(Ldc.RankCoin, ranks)]),
        };
    }
}
