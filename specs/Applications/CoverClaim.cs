using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Corollary 2.9.</summary>
internal static class CoverClaim
{
    private const string OverlapBound = "a node's trees from one phase ≤ Q";
    private const string BroadcastBound = "B ≤ κn(R + Q)";
    private const string RoundBound = "T ≤ κ(R + Q + n) + 3n";
    private const string LaterPhase = "tree grown after the first phase";

    /// <summary>Above κ/n² on every family below.</summary>
    private const double OverlapChance = 0.001;

    /// <param name="subject">The program for k and W.</param>
    /// <param name="host">The simulation that its messages are measured under.</param>
    public static Claim Of(Func<int, int, BroadcastProgram<CoverView>> subject, LdcHost? host = null)
    {
        Property[] covers = [.. new (int K, int W)[] { (1, 2), (2, 1), (3, 2), (50, 1), (1, 1000) }
            .Select(given => Covers(subject, given.K, given.W))];
        string[] families = ["star:300", "grid:16x16", "tree:300", "gnp:256,0.1", "cliquepath:256"];
        return new(
            "corollary-2.9",
            "For any k and W, Õ(n²) messages and Õ(n²) rounds give, with high probability, trees of depth O(kW) such that every node is in "
                + "Õ(k·n^(1/k)) of them and one of them holds its whole W-neighbourhood.",
            level =>
            [
                new ExhaustiveEvidence(covers, level.Pick(4, 6, 7)) { Walks = [new(NeighbourhoodCover.CentreCoin)], MustReach = [LaterPhase] },
                new RandomEvidence(covers, level.Pick(20, 200, 2000), level.Pick(40, 60, 100)) { MustReach = [ThroughLdc.SeveralClusters] },
                new StatisticalEvidence(Sparse(subject, 3), families, level.Pick(10, 200, 2000), OverlapChance),
                new StatisticalEvidence(Sparse(subject, 8), families, level.Pick(10, 200, 2000), OverlapChance),
                .. Separation.Cliques(level, 32, 256, 512).Select(family => MeanMessages(subject(1, 2), host ?? new(), family)),
            ])
        {
            Reading = Reading.Variant,
            Errata = [Appendix.E7],
            RestsOn = ["corollary-2.2"],
            Literal = new(
                "For any k and W, a cover has O(m) output entries, as the proof takes it. This concerns the proof; the corollary stands.",
                _ => LiteralEvidence.Figures(Appendix.E7)),
            Difference = "The paper cites Elkin's algorithm, and ours is a reconstruction. To hold for every k and W it runs κ = min(k, ⌈log₂ n⌉) "
                + "phases, caps depths at n − 1, and pipelines the BFSs of a phase.",
            Derivations =
            [
                $"{OverlapBound} = min(n, ⌈3(q + 1) ln n⌉ + 1), for q = n^(1/κ): a node still active saw no centre at a rate q times lower, "
                    + "so it meets Q with probability at most (q/(q + 1))^Q ≤ 1/n³; over all nodes and phases, κ/n².",
                $"{BroadcastBound}: a phase works for R + Q rounds, where R = min(n − 1, 2κW), unless some node meets more than Q centres.",
                $"{RoundBound}: each phase ends with a silent alarm, and the election comes first.",
                .. ThroughLdc.Derivations,
                "With k = 1 and W = 2 on a complete graph, B = n² and Out = 3n² + n: every node is a centre, and joins and passes on each tree once.",
            ],
        };
    }

    public static Property Covers(Func<int, int, BroadcastProgram<CoverView>> subject, int k, int w) => new($"cover, k = {k}, W = {w}", trial =>
    {
        var program = subject(k, w);
        var direct = trial.Run(Hosts.Direct(program));
        if (!trial.Require(CoverJudge.Of(direct, k, w).Violation)) return;
        trial.Reach(LaterPhase, direct.Outputs.Any(view => view.Trees.Any(tree => tree.Phase > 1)));
        if (!direct.Cost.Notes.ContainsKey(NeighbourhoodCover.Overtime))
        {
            var n = trial.Graph.NodeCount;
            var (phases, centres) = Plan(n, k);
            var work = Math.Min(n - 1, 2 * phases * w) + centres;
            trial.AtMost(BroadcastBound, direct.Cost.Broadcasts, phases * n * work);
            trial.AtMost(RoundBound, direct.Cost.Rounds, phases * (work + n) + 3 * n);
        }
        ThroughLdc.Check(trial, program, direct);
    });

    private static Property Sparse(Func<int, int, BroadcastProgram<CoverView>> subject, int k) => new($"small overlap, k = {k}, W = 1", trial =>
    {
        var run = trial.Run(Hosts.Direct(subject(k, 1)));
        if (!trial.Require(CoverJudge.Of(run, k, 1).Violation)) return;
        var (phases, centres) = Plan(trial.Graph.NodeCount, k);
        foreach (var (node, view) in run.Outputs.Index())
        {
            trial.LikelyAtMost("overlap ≤ κQ", view.Trees.Count, phases * centres, node);
            trial.LikelyAtMost(OverlapBound, view.Trees.CountBy(tree => tree.Phase).Max(phase => phase.Value), centres, node);
        }
        if (run.Cost.Notes.ContainsKey(NeighbourhoodCover.Overtime))
            trial.Unlikely(new("phase length", null, "a phase needed more than R + Q rounds"));
    });

    private static MeanEvidence MeanMessages(BroadcastProgram<CoverView> program, LdcHost host, string family) => new(
        "messages, k = 1, W = 2",
        family,
        trial => Judged(trial, host.Around(program)).Messages,
        graph => LdcMeans.Messages(graph, OnClique(graph.NodeCount)))
    {
        Foil = Separation.Direct(trial => Judged(trial, Hosts.Direct(program))),
    };

    private static GuestCost OnClique(double n) => new(Broadcasts: n * n, Out: 3 * n * n + n);

    private static Ledger Judged(Trial trial, CongestProgram<CoverView> program)
    {
        var run = trial.Run(program);
        trial.Require(CoverJudge.Of(run, 1, 2).Violation);
        return run.Cost;
    }

    /// <summary>κ and Q.</summary>
    private static (double Phases, double Centres) Plan(int n, int k)
    {
        var phases = Math.Clamp(Math.Ceiling(Math.Log2(n)), 1, k);
        return (phases, Math.Min(n, Math.Ceiling(3 * (Math.Pow(n, 1 / phases) + 1) * Math.Log(n)) + 1));
    }
}
