namespace CongestVerify.Tests.Simulation;

/// <summary>Streaks and spare cells skip work, so each breach is planted at every point of traffic that would use them.</summary>
public class ShortPathTests
{
    private const int Degree = 4;
    private static readonly Graph Sample = Families.Regular(20, Degree, 1);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_used_port_is_known_and_cannot_be_used_again(int words)
    {
        foreach (var (culprit, sent) in Points().Where(point => point.Sent > 0))
        {
            for (var port = 0; port < sent; port++)
            {
                Assert.Contains($"second message, of 8 bits, on port {port};", Breach(words, culprit, sent, (node, _) => node.Send(port, 1)));
                Assert.Contains($"second message, of 16 bits, on port {port};", Breach(words, culprit, sent, (node, _) => node.Send(port, 1, 2)));
            }
            Assert.Contains("second message, of 8 bits, on port 0;", Breach(words, culprit, sent, (node, _) => node.Broadcast(1)));
            Run(words, culprit, sent, (node, _) => Assert.True(Enumerable.Range(0, Degree).All(port => node.HasSent(port) == port < sent)));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Other_breaches_are_stopped_wherever_they_fall(int words)
    {
        foreach (var (culprit, sent) in Points())
        {
            Assert.Contains($"used port {Degree},", Breach(words, culprit, sent, (node, _) => node.Send(Degree, 1)));
            Assert.Contains("used port -1,", Breach(words, culprit, sent, (node, _) => node.Send(-1, 1)));
            Assert.Contains("sent 64 bits", Breach(words, culprit, sent, (node, _) => node.Send(sent % Degree, long.MaxValue)));
            Assert.Contains("sent 64 bits", Breach(words, culprit, sent, (node, _) => node.Send(sent % Degree, long.MinValue)));
            Assert.Contains("outside its own turn", Breach(words, culprit, sent, (_, nodes) => nodes[(culprit + 1) % nodes.Count].Send(0, 1)));
            if (sent > 0) continue;
            Assert.Contains("second message", Breach(words, culprit, sent, (node, _) => node.Broadcast(1)));
            Assert.Contains("BCONGEST allows", Breach(words, culprit, sent, (node, _) => node.Role = node.Role with { IsBroadcastOnly = true }));
        }
    }

    [Fact]
    public void A_node_that_began_at_a_later_port_cannot_run_into_it()
    {
        foreach (var (culprit, port) in Points().Where(point => point.Sent < Degree))
            Assert.Contains($"second message, of 8 bits, on port {port};", Breach(1, culprit, 0, (node, _) => node.Send(port, 1)));
    }

    [Fact]
    public void A_node_cannot_carry_a_streak_on_through_another_nodes_port()
    {
        Assert.Contains("used port -1,", Assert.Throws<RunException>(() => OneRound(reversed: false, (node, _) =>
        {
            if (node.Index == 0) node.Send(Degree - 2, 1);
            if (node.Index == 1) node.Send(-1, 1);
        })).Message);
        Assert.Contains("outside its own turn", Assert.Throws<RunException>(() => OneRound(reversed: false, (node, nodes) =>
        {
            if (node.Index == 0) node.Send(Degree - 1, 1);
            if (node.Index == 2) nodes[1].Send(0, 1);
        })).Message);
    }

    [Fact]
    public void The_first_port_does_not_carry_on_the_last_nodes_broadcast()
    {
        var run = OneRound(reversed: true, (node, _) =>
        {
            if (node.Index == Sample.NodeCount - 1) node.Broadcast(1);
            if (node.Index == 0) node.Send(0, 1);
        });
        Assert.Equal((Degree + 1, Degree + 1), (run.Cost.Messages, run.Outputs.Sum()));
    }

    /// <summary>Each node acts in round 0, given the nodes that have started, and returns how many messages it then received.</summary>
    private static Run<int> OneRound(bool reversed, Action<Node, List<Node>> act)
    {
        List<Node> nodes = [];
        var program = NodeProgram.Congest(async node =>
        {
            nodes.Add(node);
            act(node, nodes);
            return (await node.NextRound()).Count;
        });
        return Simulator.Run(Sample, program, new() { Reversed = reversed });
    }

    private static IEnumerable<(int Culprit, int Sent)> Points() => new[] { 0, 1, 7, 19 }.SelectMany(_ => Enumerable.Range(0, Degree + 1), (node, sent) => (node, sent));

    private static string Breach(int words, int culprit, int sent, Action<Node, List<Node>> act) => Assert.Throws<RunException>(() => Run(words, culprit, sent, act)).Message;

    /// <summary>In round 1 every node sends through its ports in order, and the culprit acts once it has used so many.</summary>
    private static void Run(int words, int culprit, int sent, Action<Node, List<Node>> act)
    {
        List<Node> nodes = [];
        var program = NodeProgram.Congest(async node =>
        {
            nodes.Add(node);
            await node.NextRound();
            for (var port = 0; port <= Degree; port++)
            {
                if (node.Index == culprit && port == sent) act(node, nodes);
                if (port < Degree && words == 1) node.Send(port, 1);
                else if (port < Degree) node.Send(port, 1, 2);
            }
            return 0;
        });
        Simulator.Run(Sample, program, new() { Ids = [.. Enumerable.Range(1, Sample.NodeCount).Select(id => (long)id)], BandwidthBits = 16 });
    }
}
