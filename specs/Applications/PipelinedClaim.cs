using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>The pipelined guest. It does the work of Theorem 1.4's BFSs, and is no statement of the paper.</summary>
internal static class PipelinedClaim
{
    private const string Rounds = "rounds ≤ ⌈n/3⌉ + 2D", Broadcasts = "broadcasts ≤ n(⌈n/3⌉ + 2D)";

    /// <summary>The pairs in a message at the default bandwidth.</summary>
    private const int Pairs = 3;

    public static Claim Of(BroadcastProgram<DistanceTable> program) => new(
        "pipelined-bfs",
        "BFSs from all nodes, pipelined three to a message, solve unweighted APSP in ⌈n/3⌉ + 2D rounds of BCONGEST with no coins. Through "
        + "Theorem 2.1 they send Õ(n²) messages.",
        level =>
        [
            new RandomEvidence([Exact(program)], level.Pick(40, 1000, 10_000), level.Pick(24, 60, 60)) { MustReach = [ThroughLdc.SeveralClusters] },
            new ExhaustiveEvidence([Exact(program)], level.Pick(5, 7, 7)),
            .. Separation.Sizes(level, 64, 256).Select(n => MeanRounds(program, $"cliquepath:{n}")),
            .. Separation.Cliques(level, 64, 256, 512).Select(family => MeanMessages(program, family)),
        ])
    {
        RestsOn = ["theorem-2.1"],
        Reading = Reading.Variant,
        Difference = "The paper delays its BFSs at random. These are pipelined after Lenzen and Peleg, and the bounds are ours.",
        Derivations =
        [
            $"{Rounds}: a node sends its three least unsent pairs each round, so the i-th least, at distance d, leaves within d + ⌈i/3⌉ "
            + "rounds. The election gives a bound of at most 2D on d.",
            $"{Broadcasts}: a node broadcasts at most once a round. Out = 2n², since a table lists each source with its distance.",
            .. ThroughLdc.Derivations,
        ],
    };

    private static double MostRounds(Graph graph) => Math.Ceiling((double)graph.NodeCount / Pairs) + 2 * Oracles.Diameter(graph);

    private static Property Exact(BroadcastProgram<DistanceTable> program) => new("pipelined BFSs find every distance in time", trial =>
    {
        var direct = trial.Run(Hosts.Direct(program));
        if (!trial.Require(DistanceJudge.Judge(direct).Violation)) return;
        var mostRounds = MostRounds(trial.Graph);
        trial.AtMost(Rounds, AfterElection(direct.Cost), mostRounds);
        trial.AtMost(Broadcasts, direct.Cost.Broadcasts, trial.Graph.NodeCount * mostRounds);
        ThroughLdc.Check(trial, program, direct);
    });

    private static MeanEvidence MeanRounds(BroadcastProgram<DistanceTable> program, string family) =>
        new("rounds", family, trial => OwnRounds(trial, program), graph => new(Fixed: 0, Mean: MostRounds(graph)))
        {
            Foil = new("delayed BFSs", trial => OwnRounds(trial, DelayedBfs.Apsp)),
        };

    private static long OwnRounds(Trial trial, BroadcastProgram<DistanceTable> program) =>
        AfterElection(Separation.Distances(trial, Hosts.Direct(program)));

    /// <summary>A stage's own count would leave out the rounds in which every node only waits.</summary>
    private static long AfterElection(Ledger cost) => cost.Rounds - cost.Stage(Stages.Election).Rounds;

    private static MeanEvidence MeanMessages(BroadcastProgram<DistanceTable> program, string family) => new(
        "messages",
        family,
        trial => Separation.Distances(trial, Hosts.Ldc(program)).Messages,
        graph => LdcMeans.Messages(graph, LdcMeans.AllBfss(graph.NodeCount) with { Broadcasts = graph.NodeCount * MostRounds(graph) }))
    {
        Foil = Separation.Direct(trial => Separation.Distances(trial, Hosts.Direct(program))),
    };
}
