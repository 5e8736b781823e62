using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Corollary 2.8.</summary>
internal static class MatchingClaim
{
    private const string BroadcastBound = "broadcasts after the maximal matching ≤ 4n(s + 1)";
    private const string RoundBound = "rounds from the first phase ≤ 4s ln s + 8s";
    private const string SetUpBound = "rounds before the first phase ≤ 8D + 7 + ⌈A/a⌉(3a + 2D)";
    private const string PathInReach = "augmenting path within the limit";

    /// <param name="subject">The program for a schedule of phases.</param>
    /// <param name="host">The simulation that its messages are measured under.</param>
    public static Claim Of(Func<PhaseSchedule, BroadcastProgram<Matched>> subject, LdcHost? host = null)
    {
        Property maximum = Maximum(subject(BipartiteMatching.RepairedSchedule)), phase = PhaseAugments(subject);
        return new(
            "corollary-2.8",
            "A maximum matching of a bipartite graph takes Õ(n²) messages and Õ(n²) rounds.",
            level =>
            [
                new ExhaustiveEvidence([maximum], level.Pick(6, 7, 8)) { Graphs = GraphClass.Bipartite },
                new ExhaustiveEvidence([phase], level.Pick(6, 7, 8))
                {
                    Graphs = GraphClass.Bipartite, Walks = [new("earlier phases"), new("path limit")], MustReach = [PathInReach],
                },
                new RandomEvidence([maximum, phase], level.Pick(100, 1000, 10_000), level.Pick(40, 60, 100))
                {
                    Graphs = GraphClass.Bipartite, MustReach = [AugmentingSearch.Contest, ThroughLdc.SeveralClusters],
                },
                .. Separation.Sizes(level, 128, 256, 512).Select(n => MeanMessages(subject(BipartiteMatching.RepairedSchedule), host ?? new(), n)),
            ])
        {
            Reading = Reading.Variant,
            Difference = "The paper cites Ahmadi, Kuhn and Oshman's algorithm and only outlines it, and ours is a reconstruction from that "
                + "outline. Its phases run from i = 0 to s − 1.",
            Errata = [Appendix.E6],
            RestsOn = ["theorem-2.1"],
            Literal = new(
                "The appendix's algorithm, with phases i = 1 to n − 1, gives a maximum matching. This concerns its schedule, not "
                    + "whether such an algorithm exists.",
                _ => Appendix.E6.Evidence),
            Derivations =
            [
                $"{BroadcastBound}: s ≤ min(n, 2s*) phases in which a node explores, reports, confirms and commits; 4n "
                    + "more for sides, size and cover.",
                $"{RoundBound}: the phase with s − i = j takes 2(2⌈s/j⌉ − 1) rounds, and the vertex cover 2s.",
                $"{SetUpBound}: two elections, the sides, the count, and batches of a = 2⌊log₂ n⌋ + 2 attempts with an alarm each. Half of "
                    + "the free edges touch a node that an attempt matches with probability at least (1 − e^(−1/6))/2, so 1/27 of them go in "
                    + "expectation, and A = ⌈27 ln(m/10⁻¹⁵)⌉ attempts leave none. A node broadcasts at most once a round.",
                .. ThroughLdc.Derivations,
                "The matching has B = n(4n + D + 8 + A/2 + A/a) and Out = 2n: a node broadcasts 4 times in each of at most n phases, D + 3 "
                    + "times to elect, 5 more on the way, in every second one of A = 27 ln m + 28 attempts on average, and in each batch's alarm.",
            ],
        };
    }

    public static Property Maximum(BroadcastProgram<Matched> program) => new("maximum matching", trial =>
    {
        var direct = trial.Run(Hosts.Direct(program));
        if (!trial.Require(MatchingJudge.Judge(direct))) return;
        trial.ReachNoted(direct.Cost, AugmentingSearch.LongPath, AugmentingSearch.Contest);

        // The judge has shown the matching to be maximum, so its nodes number 2s*.
        double n = trial.Graph.NodeCount, s = MatchedNodes(direct);
        trial.AtMost(BroadcastBound,
            ThroughLdc.BroadcastsOutside(direct.Cost, Stages.Election, MaximalMatching.Stage, Alarm.Stage), 4 * n * (s + 1));
        if (s > 0)
        {
            var firstPhase = direct.Cost.Stage(AugmentingSearch.Stage).FirstRound;
            trial.AtMost(RoundBound, direct.Cost.Rounds - firstPhase, 4 * s * Math.Log(s) + 8 * s);
            trial.AtMost(SetUpBound, firstPhase, SetUpRounds(trial.Graph));
        }
        ThroughLdc.Check(trial, program, direct);
    });

    /// <summary>The schedule has slack that would hide a weak search, so one phase is judged alone, after a few of the shortest.</summary>
    public static Property PhaseAugments(Func<PhaseSchedule, BroadcastProgram<Matched>> subject) => new("a phase augments if a short path exists", trial =>
    {
        var earlier = Enumerable.Repeat(1, (int)trial.Draw("earlier phases", 5));
        var limit = 2 * (int)trial.Draw("path limit", 5) + 1;
        var before = trial.Run(subject((_, _) => earlier));
        var gained = MatchedNodes(trial.Run(subject((_, _) => earlier.Append(limit)))) - MatchedNodes(before);
        var shortest = ShortestAugmentingPath(before);
        trial.Reach(PathInReach, shortest <= limit);
        if (shortest <= limit ? gained <= 0 : gained != 0)
            trial.Require(new("phase",
                null, $"a phase with limit {limit} matched {gained} more nodes, and the shortest augmenting path has {shortest?.ToString() ?? "∞"} edges"));
    });

    /// <summary>With two nodes left over, the phases go on searching after the matching is complete.</summary>
    private static MeanEvidence MeanMessages(BroadcastProgram<Matched> program, LdcHost host, int size) => new(
        "messages",
        $"bipartite:{size / 2 - 1},{size / 2 + 1},1",
        trial => Judged(trial, host.Around(program)).Messages,
        graph => LdcMeans.Messages(graph, CostOn(graph)))
    {
        Graphs = GraphClass.Bipartite,
        Foil = Separation.Direct(trial => Judged(trial, Hosts.Direct(program))),
    };

    private static Ledger Judged(Trial trial, CongestProgram<Matched> program)
    {
        var run = trial.Run(program);
        trial.Require(MatchingJudge.Judge(run));
        return run.Cost;
    }

    private static GuestCost CostOn(Graph graph)
    {
        double n = graph.NodeCount, batch = 2 * int.Log2(graph.NodeCount) + 2;
        var attempts = 27 * Math.Log(graph.LinkCount) + 28;
        return new(Broadcasts: n * (4 * n + Oracles.Diameter(graph) + 8 + attempts / 2 + attempts / batch), Out: 2 * n);
    }

    private static double SetUpRounds(Graph graph)
    {
        double diameter = Oracles.Diameter(graph), batch = 2 * int.Log2(graph.NodeCount) + 2;
        var attempts = Math.Ceiling(27 * Math.Log(graph.LinkCount / 1e-15));
        return 8 * diameter + 7 + Math.Ceiling(attempts / batch) * (3 * batch + 2 * diameter);
    }

    private static int MatchedNodes(Run<Matched> run) => run.Outputs.Count(output => output.Mate != 0);

    private static int? ShortestAugmentingPath(Run<Matched> run)
    {
        var hops = Oracles.Bfs(run.Graph, 0);
        HashSet<int> seen = [.. Enumerable.Range(0, hops.Length).Where(node => hops[node] % 2 == 0 && run.Outputs[node].Mate == 0)];
        Queue<(int Node, int Edges)> frontier = new(seen.Select(node => (node, 0)));
        while (frontier.TryDequeue(out var step))
        {
            foreach (var neighbour in run.Graph.Neighbours(step.Node))
            {
                var mate = run.NodeOf(run.Outputs[neighbour].Mate);
                if (mate < 0) return step.Edges + 1;
                if (seen.Add(mate)) frontier.Enqueue((mate, step.Edges + 2));
            }
        }
        return null;
    }
}
