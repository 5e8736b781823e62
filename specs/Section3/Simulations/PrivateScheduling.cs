using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The evidence for Theorem 1.3 as stated: private randomness, no leader, and no term in the diameter.</summary>
internal static class PrivateScheduling
{
    public const string Delayed = "a delayed program", NearBorder = "a node near a border that changes to a later delay";

    private const int Programs = 32, GossipRounds = 5, Bursts = 64;
    private const string PreparationBound = "preparation ≤ 1 + 4λ(2⌈8·dilation·ln 40n⌉ + dilation + 3λ + 1)";
    private const string RoundBound = "rounds after it ≤ 6λ(⌈4C/λ⌉ + dilation)";
    private const string EarlyBound = "one edge's load in the first λ slots ≤ 2λ²";

    /// <summary>What each node runs to schedule the programs, knowing n and given bounds on their congestion and dilation.</summary>
    public delegate NodeTask<long[]> Subject(Node node, IReadOnlyList<NodeProgram<long>> programs, long congestion, int dilation);

    public static IReadOnlyList<string> Derivations { get; } =
    [
        $"{PreparationBound}, with λ = max(3, ⌈ln n⌉): one round to meet the neighbours, and 4λ clusterings by Lemma 2.4 with "
            + "β = 1/(8·dilation). In each, a wave finds the distance to a border, and 3λ coefficients descend the trees.",
        $"{RoundBound}: slots have 6λ rounds, and delays are below R = ⌈4C/λ⌉ slots.",
        "An edge carries at most 1.1λ messages in a slot on average: the least of λ delays is uniform, so the least of λ to 4λ has no "
            + "value with probability above 4/R, and rounding to a field of at least 10λR elements adds a tenth.",
        "A run fails with probability at most n·9^−λ + 2m(R + dilation)·e^−4λ, below 0.05 on the test's graphs. A clustering holds a "
            + "node's neighbourhood with probability e^−¼ − 1/40 > ¾, so fewer than λ of 4λ do with probability 9^−λ. The delays of any 3λ "
            + "programs are independent, so a load passes 6λ with probability at most (1.1λ)^3λ·(3λ)!/(6λ)! < e^−4λ.",
        $"{EarlyBound}, which delays that are not skewed break: for λ = 3 the same tail bound gives 9.9⁹·10!/19! < 0.03.",
    ];

    public static IEnumerable<Evidence> Evidence(Subject subject, Level level) =>
    [
        new RandomEvidence([AsAlone(subject)], level.Pick(30, 1000, 3000), level.Pick(16, 32, 64))
        {
            LeastNodes = 2,
            MustReach = [Delayed, NearBorder],
        },
        new StatisticalEvidence(BurstsFit(subject), ["cycle:14", "grid:4x4"], level.Pick(20, 1000, 10_000), 0.08) { IsForOneSize = true },
    ];

    /// <summary>The scheduler is given the true congestion and dilation, which the programs' runs alone show.</summary>
    public static Property AsAlone(Subject subject) => new($"{Programs} programs together under private delays", trial =>
    {
        NodeProgram<long>[] programs = [.. Enumerable.Range(0, Programs).Select(i => new CongestProgram<long>(Gossip) { Name = $"gossip {i}" })];
        var (transcripts, pace) = (new ScheduledTranscripts(programs.Select(program => program.Name)), new Pace(trial.Graph));
        var solos = programs.Select((program, i) => ReferenceRun.Of(trial, program, program.Name, transcripts.InstanceOf(i))).ToArray();
        var congestion = trial.Graph.Edges.Select(edge => solos.Sum(solo => solo.Run.Cost.Load(edge.From, edge.To))).Append(1).Max();
        var dilation = (int)Math.Max(1, solos.Max(solo => solo.Run.Cost.Rounds));

        var run = Run(trial, subject, programs, congestion, dilation, Observer.Both(transcripts, pace));
        foreach (var (i, solo) in solos.Index())
            trial.Require(solo.Compare($"program {i} as alone", transcripts.Of(i), node => run.Outputs[node][i]));
        trial.Reach(Delayed, pace.HasDelay);
        trial.Reach(NearBorder, pace.HasChangedDelay);

        double log = Log(trial.Graph), depth = Math.Ceiling(8 * dilation * Math.Log(40.0 * trial.Graph.NodeCount));
        trial.AtMost(PreparationBound, pace.Start, 1 + 4 * log * (2 * depth + dilation + 3 * log + 1));
        trial.AtMost(RoundBound, run.Cost.Rounds - pace.Start, 6 * log * (Math.Ceiling(4 * congestion / log) + dilation));
        trial.AtMost(
            "the programs' messages ≤ those sent alone",
            programs.Sum(program => run.Cost.Stage(program.Name).Messages),
            solos.Sum(solo => solo.Run.Cost.Messages));
    });

    private static int Log(Graph graph) => Math.Max(3, (int)Math.Ceiling(Math.Log(graph.NodeCount)));

    private static Run<long[]> Run(Trial trial, Subject subject, NodeProgram<long>[] programs, long congestion, int dilation, Observer? observer) =>
        trial.Run(
            new CongestProgram<long[]>(node => subject(node, programs, congestion, dilation)) { Name = "scheduler", Knows = Knowledge.NodeCount },
            observer);

    private static Property BurstsFit(Subject subject) => new($"{Bursts} bursts fit their slots under private delays", trial =>
    {
        var (burst, pace) = (NodeProgram.Congest(Burst, Knowledge.NeighbourIds), new Pace(trial.Graph));
        Run(trial, subject, [.. Enumerable.Repeat(burst, Bursts)], congestion: Bursts, dilation: 1, pace);
        trial.LikelyAtMost(EarlyBound, pace.EarlyLoads[trial.NodeOf(trial.Ids.Min())], 2 * Math.Pow(Log(trial.Graph), 2));
    });

    /// <summary>Every edge carries one message in round 0, from its end of lower ID. Only the delays keep such programs apart.</summary>
    private static async NodeTask<long> Burst(Node node)
    {
        for (var port = 0; port < node.Degree; port++)
        {
            if (node.Id < node.NeighbourId(port)) node.Send(port, 1);
        }
        return (await node.NextRound()).Count;
    }

    /// <summary>Sends, listens, sleeps and returns at random, and all that it sends depends on all that it has heard.</summary>
    private static async NodeTask<long> Gossip(Node node)
    {
        var state = node.Id;
        while (node.Round < GossipRounds && node.Coins.Below(10, "gossip.return") > 0)
        {
            var ports = node.Coins.Below(4, "gossip.ports");
            if (ports == 0) node.Broadcast(state % 251);
            for (var port = 0; ports > 1 && port < node.Degree; port++)
            {
                if (port % 2 == ports % 2) node.Send(port, state % 251, port);
            }
            var wake = Math.Min(GossipRounds, node.Round + 1 + node.Coins.Below(2, "gossip.wait"));
            state = AggregateGuests.Fold(state, await (node.Coins.Flip(0.25, "gossip.sleep") ? node.SleepUntil(wake) : node.NextMessages(wake)));
        }
        return state;
    }

    /// <summary>Reads the delays off the slots in which the programs wake.</summary>
    private sealed class Pace(Graph graph) : Observer
    {
        private readonly Dictionary<(long Node, long Instance), long> delays = [];
        private long? start;

        /// <summary>The round in which the first slot begins.</summary>
        public long Start => start ?? 0;

        public bool HasDelay { get; private set; }

        public bool HasChangedDelay { get; private set; }

        /// <summary>By node, what it sent through port 0 in the first λ slots.</summary>
        public long[] EarlyLoads { get; } = new long[graph.NodeCount];

        public override void Noted(NodeView node, string label, object? value)
        {
            if (label == Notes.Prepared) start = node.NetworkRound;
        }

        public override void Sent(NodeView node, MessageView message)
        {
            if (start is not null && node.IsOnNetwork && message.Port == 0 && SlotOf(node) < Log(graph)) EarlyLoads[node.Index]++;
        }

        public override void Woke(NodeView node, InboxView inbox)
        {
            if (node.IsOnNetwork) return;
            var (key, delay) = ((node.Id, node.Instance), SlotOf(node) - node.Round);
            HasDelay |= delay > 0;
            HasChangedDelay |= !delays.TryAdd(key, delay) && delays[key] != delay;
        }

        private long SlotOf(NodeView node) => (node.NetworkRound - Start) / (6 * Log(graph));
    }
}
