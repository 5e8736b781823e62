using CongestVerify.Algorithms;
using CongestVerify.Specs;
using static CongestVerify.Tests.Section3Claims.Checks;

namespace CongestVerify.Tests.Section3Claims;

public class HierarchyFaultTests
{
    [Fact]
    public void A_wrong_depth_refutes_part_a()
    {
        static Hierarchy Deeper(Node node, Hierarchy real) => WithClusters(real, real.Clusters.Select(cluster =>
            cluster.IsRoot
                ? cluster
                : new Cluster(cluster.Centre, cluster.Depth + 1, cluster.ParentPort, cluster.ChildPorts, new long[node.Degree])));
        AssertRefuted(HierarchyProperties.Unpruned(Altered(HierarchySubject.Unpruned, Deeper)), "(a) cluster tree at level 1: node", 'a');
        AssertRefuted(HierarchyProperties.Pruned(Altered(HierarchySubject.Pruned, Deeper)), "(a) cluster tree at level 1: node", 'a');
    }

    [Fact]
    public void A_hierarchy_with_too_few_levels_refutes_part_a() =>
        AssertRefuted(HierarchyProperties.Unpruned(new((node, n, _) => BaswanaSen.Build(node, n, new(1, 1)))), "(a) levels", 'a');

    [Fact]
    public void A_centre_outside_the_sample_refutes_part_a() => AssertRefuted(
        HierarchyProperties.Unpruned(Altered(HierarchySubject.Unpruned, (_, real) => new(real.Epsilon, 0, real.Clusters, real.OwnedPorts))),
        "is a centre, but not in S_1",
        'a');

    [Fact]
    public void Nodes_that_never_join_a_sampled_neighbour_refute_part_b_and_lemma_3_16()
    {
        AssertRefuted(HierarchyProperties.Unpruned(new(Loners)), "(b) no sampled neighbour: node", 'b');
        AssertRefuted(StarHierarchyLemma.Claim(new(Loners)), "(b) no sampled neighbour: node");
    }

    [Fact]
    public void An_edge_owned_twice_refutes_part_b()
    {
        static Hierarchy Doubled(Node _, Hierarchy real) => WithOwnedPorts(real, real.OwnedPorts.Concat(real.OwnedPorts));
        AssertRefuted(HierarchyProperties.Unpruned(Altered(HierarchySubject.Unpruned, Doubled)), "owns two F edges", 'b');
        AssertRefuted(HierarchyProperties.Pruned(Altered(HierarchySubject.Pruned, Doubled)), "owns two F edges", 'b');
    }

    [Fact]
    public void Sampling_too_seldom_refutes_part_b_and_lemma_3_16()
    {
        var seldom = new HierarchySubject((node, _, epsilon) => BaswanaSen.Build(node, int.MaxValue, epsilon));
        AssertRefuted(HierarchyProperties.Unpruned(seldom), "(b) owned F edges ≤", 'b', mostNodes: 2);
        var lemma = StarHierarchyLemma.Claim(seldom);
        Assert.Contains("degree in L_1 ≤", Checking.ClaimVerdict.Gather(lemma.Evidence(Checking.Level.Quick).Last()).Reason);
    }

    [Fact]
    public void A_missing_F_edge_refutes_part_c_and_lemma_3_16()
    {
        static Hierarchy Dropped(Node _, Hierarchy real) => WithOwnedPorts(real, real.OwnedPorts.Skip(1));
        AssertRefuted(HierarchyProperties.Unpruned(Altered(HierarchySubject.Unpruned, Dropped)), "(c) edge covered: node", 'c');
        AssertRefuted(StarHierarchyLemma.Claim(Altered(HierarchySubject.Pruned, Dropped)), "all edges in F_1: node");
    }

    [Fact]
    public void Keeping_the_F_edges_from_before_pruning_refutes_part_c()
    {
        var stale = new HierarchySubject(async (node, n, epsilon) =>
        {
            var before = await BaswanaSen.Build(node, n, epsilon);
            return WithOwnedPorts(await Pruning.Prune(node, before, epsilon.Complement.CeilingOfPower(n)), before.OwnedPorts);
        });
        Assert.Equal(3, AssertRefuted(HierarchyProperties.Pruned(stale), "(c) edge covered: node", 'c').Counterexample!.Case.Graph.NodeCount);
    }

    [Theory]
    [InlineData(1, "small subtrees: node")]
    [InlineData(-1, "cuts: node")]
    public void A_threshold_that_is_one_off_refutes_corollary_3_5(int error, string clause) => AssertRefuted(
        HierarchyProperties.Pruned(new(async (node, n, epsilon) =>
            await Pruning.Prune(node, await BaswanaSen.Build(node, n, epsilon), epsilon.Complement.CeilingOfPower(n) + error))),
        clause,
        mostNodes: 3);

    [Fact]
    public void One_more_round_refutes_both_costs()
    {
        static HierarchySubject Late(HierarchySubject real) => new(async (node, n, epsilon) =>
        {
            await node.NextRound();
            return await real.Build(node, n, epsilon);
        });
        AssertRefuted(HierarchyCosts.Unpruned(Late(HierarchySubject.Unpruned)), "rounds ≤ κ:");
        AssertRefuted(HierarchyCosts.Pruned(Late(HierarchySubject.Pruned)), "rounds ≤ κ² + κ − 1:");
    }

    [Fact]
    public void One_more_broadcast_refutes_both_message_bounds()
    {
        static HierarchySubject Noisy(HierarchySubject real) => new(async (node, n, epsilon) =>
        {
            await Babble(node, "noise", node.Degree == 0 ? 0 : 1);
            return await real.Build(node, n, epsilon);
        });
        AssertRefuted(HierarchyCosts.Unpruned(Noisy(HierarchySubject.Unpruned)), "messages ≤ 2κm:");
        AssertRefuted(HierarchyCosts.Pruned(Noisy(HierarchySubject.Pruned)), "messages ≤ 2κm + (κ−1)(2m + n):");
    }

    [Fact]
    public void Sampling_too_often_refutes_lemmas_3_7_and_3_16()
    {
        var often = new HierarchySubject((node, n, epsilon) => BaswanaSen.BuildPruned(node, n > 32 ? 3 : n, epsilon));
        AssertRefuted(RareClusterEdges.Claim(often), "cluster edge: node", mostNodes: 2);
        AssertRefuted(StarHierarchyLemma.Claim(often), "stars ≤", mostNodes: 2);
    }

    [Fact]
    public void Pruning_that_rebuilds_the_trees_refutes_lemma_3_7() => AssertRefuted(
        RareClusterEdges.Claim(new(async (node, n, epsilon) =>
        {
            await BaswanaSen.Build(node, n, epsilon);
            return await BaswanaSen.BuildPruned(node, n, epsilon);
        })),
        "pruning only cuts: node");

    [Fact]
    public void A_cluster_that_grows_against_the_rules_is_rejected()
    {
        // Node 0 is sampled and node 1 joins it. Node 2 is two hops away, so it belongs in L_1.
        var input = TradeoffTests.Sampled(Families.Path(3), 1, 0, 0);
        var view = Problems.HierarchyView.Of(Simulator.Run(input.Graph, HierarchySubject.Unpruned.Program(new(1, 2)), input.Options));
        Assert.Null(SamplingFacts.CheckGrowth(view));
        view.Levels[1][2] = new(Centre: 0, Parent: 1, Depth: 2, []);
        Assert.Equal("joined level 1 without a parent in a sampled cluster", SamplingFacts.CheckGrowth(view)?.Detail);
        view.Levels[1][0] = null;
        Assert.Equal("left its place in a cluster that was sampled for level 1", SamplingFacts.CheckGrowth(view)?.Detail);
    }

    private static HierarchySubject Altered(HierarchySubject real, Func<Node, Hierarchy, Hierarchy> alter) =>
        new(async (node, n, epsilon) => alter(node, await real.Build(node, n, epsilon)));

    private static Hierarchy WithClusters(Hierarchy real, IEnumerable<Cluster> clusters) =>
        new(real.Epsilon, real.SampledLevel, [.. clusters], real.OwnedPorts);

    /// <summary>Every cluster stays a single node.</summary>
    private static async NodeTask<Hierarchy> Loners(Node node, int n, Fraction epsilon)
    {
        var sampled = node.Coins.Geometric(Math.Pow(n, -epsilon.Value), epsilon.CeilingOfInverse - 1, BaswanaSen.SampleCoin);
        node.Broadcast(sampled);
        var ports = (await node.NextRound()).Select(message => (message.Port, Level: message[0])).Where(other => other.Level >= sampled);
        return new(
            epsilon,
            sampled,
            [.. Enumerable.Repeat(new Cluster(node.Id, 0, null, [], []), sampled + 1)],
            [.. ports.Select(other => other.Port)]);
    }
}
