using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Tests.Programs;

public class PrimitiveTests
{
    private static readonly Case[] Cases = GraphGenerators.Sample(GraphClass.Connected.CaseGenerator(1, 30), 11, 60);

    [Fact]
    public void The_election_gives_a_BFS_tree_and_the_right_figures_in_one_common_round()
    {
        foreach (var input in Cases)
        {
            var graph = input.Graph;
            var run = Simulator.Run(graph, NodeProgram.Broadcast(async node => (Tree: await Election.Run(node), node.Round)), input.Options);
            var hops = Oracles.Bfs(graph, run.NodeOf(run.Outputs[0].Tree.LeaderId));
            var end = Assert.Single(run.Outputs.Select(output => output.Round).Distinct());
            Assert.InRange(end, 0, 3 * hops.Max() + 3);
            foreach (var (node, (tree, _)) in run.Outputs.Index())
            {
                Assert.Equal((graph.NodeCount, hops[node], hops.Max(), Enumerable.Range(0, graph.NodeCount).Max(graph.Degree)), (tree.NodeCount, tree.Depth, tree.Height, tree.MaxDegree));
                Assert.InRange(tree.DiameterBound, Oracles.Diameter(graph), 2 * Oracles.Diameter(graph));
                Assert.Equal(Enumerable.Range(0, graph.Degree(node)).Select(port => run.Ids[run.Neighbour(node, port)]), tree.NeighbourIds);
                Assert.Equal(hops[node] - 1, tree.ParentPort is { } up ? hops[run.Neighbour(node, up)] : -1);
                Assert.All(tree.ChildPorts.Select(port => run.Neighbour(node, port)), child => Assert.Equal(node, run.Neighbour(child, run.Outputs[child].Tree.ParentPort!.Value)));
            }
            Assert.Equal(graph.NodeCount - 1, run.Outputs.Sum(output => output.Tree.ChildPorts.Count));
        }
    }

    [Fact]
    public void Sorted_IDs_do_not_make_the_election_quadratic()
    {
        var run = Simulator.Run(Families.Path(512), NodeProgram.Broadcast(Election.Run), new() { Ids = [.. Enumerable.Range(1, 512).Select(id => (long)id)] });
        Assert.InRange(run.Cost.Broadcasts, 512, 512 * 2 * Math.Log2(512));
    }

    [Fact]
    public void Convergecast_and_ranks_reach_every_node()
    {
        foreach (var input in Cases)
        {
            var run = Simulator.Run(input.Graph, Hosts.AfterElection(async (node, tree) =>
                (Sums: await Convergecast.Run(node, tree, [node.Id, 1, -node.Degree], (left, right) => left + right), Rank: await Convergecast.Rank(node, tree), node.Round)), input.Options);
            Assert.All(run.Outputs, output => Assert.Equal([run.Ids.Sum(), input.Graph.NodeCount, -2 * input.Graph.EdgeCount], output.Sums));
            Assert.Equal(Enumerable.Range(0, input.Graph.NodeCount), run.Outputs.Select(output => output.Rank).Order());
            Assert.Single(run.Outputs.Select(output => output.Round).Distinct());
        }
    }

    // Narrow bandwidths force 64-bit integers of either sign to be cut, some across three fragments.
    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    [InlineData(40)]
    public void Records_of_any_length_and_width_survive_the_way_up_and_down(int bandwidthWords)
    {
        static long[] RecordOf(long id) => [.. Enumerable.Range(0, (int)(id % 13)).Select(i => (long)SeededCoins.Mix((ulong)(id + i)) >> (i * 11 % 64))];

        foreach (var input in Cases.Take(30))
        {
            var program = Hosts.AfterElection(async (node, tree) =>
            {
                var gathering = await Upcast.Run(node, tree, await Ldc.Decompose(node, tree.NodeCount), RecordOf(node.Id));
                return (Back: await Downcast.Run(node, tree, gathering, id => [.. gathering.Records[id].Reverse()]), node.Round);
            });
            var run = Simulator.Run(input.Graph, program, input.Options with { BandwidthBits = bandwidthWords * new Network(input.Graph, input.Options).WordBits });
            Assert.Equal(run.Ids.Select(id => RecordOf(id).Reverse().ToArray()), run.Outputs.Select(output => output.Back));
            Assert.Single(run.Outputs.Select(output => output.Round).Distinct());
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_carrier_takes_no_more_fragments_than_it_promises(int bandwidthWords)
    {
        long[] payload = [1, long.MinValue, -1, 256, long.MaxValue, -70_000, 0, 1L << 32];
        var program = NodeProgram.Congest(async node =>
        {
            var carrier = new Carrier(node);
            carrier.Post(0, Cargo.Up, node.Id, payload);
            while (true)
            {
                carrier.Queue.Flush();
                if (carrier.TryAssemble(0, (await node.NextRound()).First, out var whole)) return whole.ToArray();
            }
        });
        var run = Simulator.Run(Families.Path(2), program, new() { BandwidthBits = 8 * bandwidthWords });
        Assert.Equal(payload, run.Outputs[0]);
        Assert.InRange(run.Cost.Rounds, 1, Carrier.Fragments(bandwidthWords, WordSize.Of(payload, 8)));
    }

    [Fact]
    public void A_send_queue_keeps_order_and_stages()
    {
        var run = Simulator.Run(Families.Path(2), NodeProgram.Congest(async node =>
        {
            var queue = new SendQueue(node);
            using (node.Stage("first")) queue.Enqueue(0, 1, 1);
            queue.Enqueue(0, 2);
            List<long> heard = [queue.CountAt(0)];
            while (!queue.IsEmpty)
            {
                queue.Flush();
                heard.AddRange((await node.NextRound()).First.Values);
            }
            return heard;
        }));
        Assert.Equal([2, 1, 1, 2], run.Outputs[0]);
        Assert.Equal([("first", 2), ("program", 2)], run.Cost.Stages.Select(stage => (stage.Name, stage.Messages)));
    }

    [Theory]
    [InlineData("1/4", "1/4")]
    [InlineData("0.25", "1/4")]
    [InlineData("0.45", "9/20")]
    [InlineData("2/2", "1")]
    [InlineData("0", "0")]
    [InlineData("1.5", null)]
    [InlineData("-0.1", null)]
    [InlineData("3/2", null)]
    [InlineData("1/0", null)]
    [InlineData("0.1234567891", null)]
    [InlineData("half", null)]
    public void Fractions_parse_exactly(string text, string? expected) => Assert.Equal(expected, Fraction.TryParse(text, out var value) ? value.ToString() : null);

    [Fact]
    public void Ceilings_are_exact_where_floating_point_is_not()
    {
        Assert.Equal((16, 17, 49, 3), (new Fraction(2, 3).CeilingOfPower(64), new Fraction(2, 3).CeilingOfPower(65), new Fraction(1, 49).CeilingOfInverse, new Fraction(9, 20).CeilingOfInverse));
        Assert.Equal((2, 1), (new Fraction(1, 10).CeilingOfPower(512), default(Fraction).CeilingOfPower(512)));
        Assert.Equal((TradeoffRange.General, TradeoffRange.Ldc), (Tradeoff.RangeOf(256, new(1, 16)), Tradeoff.RangeOf(255, new(1, 16))));
    }
}
