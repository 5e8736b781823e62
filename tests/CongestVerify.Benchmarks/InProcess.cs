using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Tests.Simulation;

namespace CongestVerify.Benchmarks;

/// <summary>Times the library, with every model check on and the simulator's set-up included.</summary>
internal static class InProcess
{
    public static void Flooding(Scoreboard scoreboard)
    {
        const int Rounds = 1000;
        var graph = Families.Regular(10_000, 16, 1);
        var flat = new FlatLoop(graph);
        var ids = new Network(graph, new()).Wiring.Ids;
        var seconds = Scoreboard.Best(
            8,
            () => flat.Flood(ids, Rounds),
            () => Simulator.Run(graph, Flood.Program(Rounds)),
            () => Simulator.Run(graph, NodeProgram.Congest(node => PerPort(node, Rounds))));
        if (!flat.Flood(ids, 2).SequenceEqual(Simulator.Run(graph, Flood.Program(2)).Outputs))
            throw new InvalidOperationException("The baseline and the simulator disagree.");

        string From(int index) => $"{seconds[index] * 1e9 / Rounds / 160_000:0.00} ns against {seconds[0] * 1e9 / Rounds / 160_000:0.00} ns a message";
        scoreboard.AtMost("flood on regular:10000,16 ÷ flat loop", seconds[1] / seconds[0], 1.5, 1, From(1));
        scoreboard.AtMost("the same with a different message per port", seconds[2] / seconds[0], 5, 3, From(2));
    }

    public static void Hosting(Scoreboard scoreboard)
    {
        var graph = Families.CliquePath(1024);
        var flat = new FlatLoop(graph);
        long[] ids = [.. Enumerable.Range(1, graph.NodeCount).Select(id => (long)id)];

        // A round of the flat loop delivers as many messages as one BFS, so n rounds match the direct method.
        var seconds = Scoreboard.Best(
            12,
            () => flat.Flood(ids, graph.NodeCount),
            () => ApspProblem.Declaration.Simulate(graph, new(Methods.Direct)),
            () => ApspProblem.Declaration.Simulate(graph, new(Methods.Ldc)));
        scoreboard.AtMost("apsp cliquepath:1024, ldc ÷ direct", seconds[2] / seconds[1], 2, 1.3, $"{seconds[2]:0.00} s against {seconds[1]:0.00} s");
        scoreboard.AtMost("the same ÷ flat loop for 93 n² deliveries", seconds[2] / seconds[0], 20, 10, $"{seconds[2]:0.00} s against {seconds[0]:0.000} s");
    }

    public static void Idling(Scoreboard scoreboard)
    {
        var graph = Families.Regular(10_000, 16, 1);
        Action Sleep(long rounds) => () => Simulator.Run(graph, NodeProgram.Broadcast(async node => (await node.SleepUntil(rounds)).Count));
        var seconds = Scoreboard.Best(150, Sleep(10), Sleep(1_000_000));
        scoreboard.AtMost("a million idle rounds ÷ ten", seconds[1] / seconds[0], 1.1, null, $"{seconds[1] * 1e3:0.00} ms against {seconds[0] * 1e3:0.00} ms");
    }

    public static void Threading(Scoreboard scoreboard)
    {
        var check = NodeProgram.Congest(node => Bugs.Flooding.Least(node, [node.Id], node.NodeCount), Knowledge.NodeCount)
            .CheckOn(GraphClass.Connected)
            .EnsuresAtNodes("the least ID wins", (run, node) => run.Outputs[node][0] == run.Ids.Min())
            .Randomly(cases: 160_000, mostNodes: 48);
        var (one, two) = ("", "");
        var seconds = Scoreboard.Best(2, () => one = check.Run().ToString(), () => two = check.OnThreads(2).Run().ToString());
        if (one != two) throw new InvalidOperationException("One thread and two gave different verdicts.");
        scoreboard.AtLeast("a user's check, speed-up on two threads, same verdict", seconds[0] / seconds[1], 1.6, 1.9, $"{seconds[1]:0.0} s against {seconds[0]:0.0} s");
    }

    /// <summary>Every sampling outcome for κ = 3 on every connected graph of 6 nodes, through the search's own machinery and through the naive simulator.</summary>
    public static void Searching(Scoreboard scoreboard)
    {
        const int Nodes = 6;
        Walk[] walks = [new(BaswanaSen.SampleCoin)];
        var program = NodeProgram.Broadcast(node => BaswanaSen.Build(node, Nodes, new(1, 3)));
        var search = new ExhaustiveEvidence([new("hierarchy", trial => trial.Run(program))], Nodes) { LeastNodes = Nodes, Walks = walks };
        long cases = 0, naiveCases = 0;
        void Naive()
        {
            naiveCases = 0;
            foreach (var graph in SmallGraphs.Connected(Nodes))
            {
                var (coins, ids) = (new WalkedCoins(walks, 1), new Network(graph, new()).Wiring.Ids);
                for (var more = true; more; more = coins.Advance(), naiveCases++) new NaiveSimulator(graph, ids, 8).Run(program, coins);
            }
        }

        var seconds = Scoreboard.Best(3, Naive, () => cases = search.Gather(seed: 1).Cases);
        if (cases != naiveCases) throw new InvalidOperationException("The two searches walked different cases.");
        scoreboard.AtMost("exhaustive hierarchy search on 6 nodes ÷ naive simulator", seconds[1] / seconds[0], 1.0 / 3, 0.1,
            $"{seconds[1] * 1e6 / cases:0.0} µs against {seconds[0] * 1e6 / cases:0.0} µs for each of {cases:N0} cases");
    }

    private static async NodeTask<long> PerPort(Node node, int rounds)
    {
        var least = node.Id;
        for (var round = 0; round < rounds; round++)
        {
            SendEach(node, least);
            least = Least(least, await node.NextRound());
        }
        return least;

        static void SendEach(Node node, long least)
        {
            for (var port = 0; port < node.Degree; port++) node.Send(port, least ^ port);
        }

        static long Least(long least, Inbox inbox)
        {
            foreach (var message in inbox) least = Math.Min(least, message[0]);
            return least;
        }
    }
}
