using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>Theorem 1.1.</summary>
internal static class WeightedApspClaim
{
    public const string TokenNeeded = "distance that only a token supplies", NegativeArc = "negative arc", Unreachable = "unreachable pair";

    /// <summary>Small graphs seldom reach the filtered broadcast unless the sweeps are cut short.</summary>
    public const double ShortSweeps = 0.2;

    /// <summary>With this hop factor, a repair is unlikely.</summary>
    private const double LongSweeps = 3;

    /// <summary>The program for a hop factor c.</summary>
    public delegate BroadcastProgram<DistanceTable> Subject(double hopFactor);

    /// <summary>Synchronous Bellman-Ford from all nodes, with no levels and no filter.</summary>
    public static BroadcastProgram<DistanceTable> PlainBellmanFord { get; } = new WeightedApsp().Program with
    {
        Name = "plain Bellman-Ford",
        Body = async node =>
        {
            var (n, roster) = (node.NodeCount, await Roster.Draw(node));
            var estimates = new Estimates(n, Array.IndexOf(roster, node.Id));
            await new Sweep(node, [.. Enumerable.Range(0, node.Degree).Select(node.InWeight)], estimates).Converges(0, n, n);
            return estimates.ToTable(roster);
        },
    };

    /// <param name="subject">The program for a hop factor c.</param>
    /// <param name="host">The simulation that its messages are measured under.</param>
    /// <param name="inSlots">The program whose filter keeps to slots.</param>
    public static Claim Of(Subject subject, LdcHost? host = null, Subject? inSlots = null)
    {
        inSlots ??= hopFactor => new WeightedApsp(hopFactor).InSlots().Program;
        Property usual = Exact(subject, 1), hurried = Exact(subject, ShortSweeps);
        return new(
            "theorem-1.1",
            "Exact APSP, with directed arcs and weights of any sign, takes Õ(n²) messages and Õ(n²) rounds with high probability.",
            level =>
            [
                new ExhaustiveEvidence([usual, hurried], level.Pick(5, 6, 7))
                {
                    Graphs = GraphClass.Directed, MustReach = [NegativeArc, Unreachable],
                },
                new ExhaustiveEvidence([usual], level.Pick(5, 6, 7)) { Graphs = NegativeCycleGraphs.Class },
                new RandomEvidence([usual], level.Pick(20, 300, 3000), level.Pick(24, 60, 60)) { Graphs = GraphClass.Directed },
                ThroughTheFilter(hurried, level.Pick(60, 300, 3000), level),
                ThroughTheFilter(Exact(inSlots, ShortSweeps, isInSlots: true), level.Pick(20, 300, 3000), level),
                new RandomEvidence([usual, hurried], level.Pick(10, 100, 1000), level.Pick(24, 60, 60)) { Graphs = GraphClass.Weighted },
                new RandomEvidence([usual], level.Pick(20, 300, 3000), level.Pick(24, 60, 60)) { Graphs = NegativeCycleGraphs.Class },
                new StatisticalEvidence(FewTokens(subject(1)),
                    level.Pick<string[]>(["fan:64"], ["fan:96", "path:96"], ["fan:256", "path:256"]), level.Pick(70, 100, 200), 0.5)
                {
                    Graphs = GraphClass.Weighted, MustReach = [WeightedApsp.Filtered],
                },
                new StatisticalEvidence(FewTokens(inSlots(1)) with { Name = "few tokens pass the filter in slots" }, ["fan:48"], level.Pick(70, 100, 200), 0.5)
                {
                    Graphs = GraphClass.Weighted, MustReach = [WeightedApsp.Filtered],
                },
                new StatisticalEvidence(NoRepair(inSlots), ["fan:64", "path:64"], level.Pick(6, 200, 2000), 1.0 / 64)
                {
                    Graphs = GraphClass.Weighted, IsForOneSize = true, MustReach = [WeightedApsp.Filtered],
                },
                .. Separation.Sizes(level, 64, 256, 512).Select(n => MeanMessages(subject(1), host ?? new(), n)),
                .. level == Level.Deep ? [MeanBroadcasts(subject(1), 1024)] : Array.Empty<Evidence>(),
            ])
        {
            RestsOn = ["corollary-2.2"],
            Reading = Reading.Variant,
            Difference = "The paper cites Bernstein and Nanongkai's algorithm, and ours is a reconstruction. Its rounds are bounded where the "
                + "filtered broadcast keeps to slots. The command run drains queues instead, which is faster but has no such bound.",
            NotObserved =
            [
                "a saving of broadcasts over plain Bellman-Ford up to 512 nodes, where it keeps the bound too; level deep runs 1,024",
                "a slot that overflows: the runs in slots have at most 64 nodes, and no chance of it is derived for more",
            ],
            Derivations =
            [
                .. WeightedApspCosts.Derivations,
                .. ThroughLdc.Derivations,
                "On a complete graph with weights 1 to 3, B = 4n² + 3n(L + 1), Out = 2n² and w = 2: the roster takes n², an estimate takes "
                    + "at most three values, and each sweep ends within three alarms.",
            ],
        };
    }

    public static Property Exact(Subject subject, double hopFactor, bool isInSlots = false) =>
        new(FormattableString.Invariant($"weighted APSP{(isInSlots ? " in slots" : "")}, c = {hopFactor}"), trial =>
        {
            var program = subject(hopFactor);
            if (RunDirectly(trial, program, hopFactor, isInSlots) is { } direct) ThroughLdc.Check(trial, program, direct);
        });

    public static MeanEvidence MeanBroadcasts(BroadcastProgram<DistanceTable> program, int size) => new(
        "broadcasts",
        $"fan:{size}",
        trial => Separation.Distances(trial, Hosts.Direct(program)).Broadcasts,
        graph => new WeightedApspCosts(graph.NodeCount, HopFactor: 1).MeanBroadcasts)
    {
        Graphs = GraphClass.Weighted,
        Foil = new(PlainBellmanFord.Name, trial => Separation.Distances(trial, Hosts.Direct(PlainBellmanFord)).Broadcasts),
    };

    private static RandomEvidence ThroughTheFilter(Property property, int cases, Level level) => new([property], cases, level.Pick(24, 60, 60))
    {
        Graphs = GraphClass.Directed,
        LeastNodes = 8,
        MustReach = [WeightedApsp.Filtered, TokenNeeded, ThroughLdc.SeveralClusters],
    };

    /// <summary>Judges a direct run's levels, outputs and costs. Null if it cannot be judged, or is wrong.</summary>
    private static Run<DistanceTable>? RunDirectly(Trial trial, BroadcastProgram<DistanceTable> program, double hopFactor, bool isInSlots)
    {
        var graph = trial.Graph;
        if (!trial.Assume(LevelInvariant.CanJudge(graph))) return null;
        var levels = new LevelInvariant(graph, trial.NodeOf, hopFactor);
        var direct = trial.Run(Hosts.Direct(program), levels);
        if (!trial.Require(levels.Violation ?? DistanceJudge.Judge(direct).Violation)) return null;
        trial.ReachNoted(direct.Cost, WeightedApsp.Filtered, WeightedApsp.Repaired);
        trial.Reach(TokenNeeded, levels.NeededToken);
        trial.Reach(NegativeArc, graph.Edges.Any(edge => edge.Weight < 0));
        trial.Reach(Unreachable, direct.Outputs.Any(table => !table.HasNegativeCycle && table.Count < graph.NodeCount));
        new WeightedApspCosts(graph.NodeCount, hopFactor).Check(trial, direct.Cost, levels.Wrong, isInSlots);
        return direct;
    }

    private static Property NoRepair(Subject inSlots) => new($"weighted APSP in slots, c = {LongSweeps}, needs no repair", trial =>
    {
        if (RunDirectly(trial, inSlots(LongSweeps), LongSweeps, isInSlots: true)?.Cost.Notes.ContainsKey(WeightedApsp.Repaired) == true)
            trial.Unlikely(new("no repair", null, "the final sweep had to repair a table"));
    });

    private static MeanEvidence MeanMessages(BroadcastProgram<DistanceTable> program, LdcHost host, int size) => new(
        "messages",
        $"complete:{size} with weights 1 to 3",
        trial => Separation.Distances(trial, host.Around(program)).Messages,
        graph => LdcMeans.Messages(graph, OnLightClique(graph.NodeCount)))
    {
        Graphs = GraphClass.Weighted,
        Draw = seed => LightClique(size, new(seed)),
        Foil = Separation.Direct(trial => Separation.Distances(trial, Hosts.Direct(program))),
    };

    private static GuestCost OnLightClique(double n) =>
        new(Broadcasts: 4 * n * n + 3 * n * (Math.Ceiling(Math.Log2(n)) + 1), Out: 2 * n * n, WordsPerNeighbour: 2);

    private static Graph LightClique(int n, Graphs.Generation.SplitMix random) =>
        new(n, [.. Families.Complete(n).Edges.Select(edge => edge with { Weight = 1 + random.Below(3) })], weighted: true);

    private static Property FewTokens(BroadcastProgram<DistanceTable> program) => new("few tokens pass the filter", trial =>
    {
        var cost = trial.Run(Hosts.Direct(program)).Cost;
        trial.ReachNoted(cost, WeightedApsp.Filtered);

        // The expectation needs exact solved rows, which a run that repaired nothing had.
        if (!cost.Notes.ContainsKey(WeightedApsp.Repaired))
        {
            var mean = new WeightedApspCosts(trial.Graph.NodeCount, HopFactor: 1).MeanTokens;
            trial.LikelyAtMost(WeightedApspCosts.FilterBound, cost.Stage(WeightedApsp.FilterStage).Broadcasts, 2 * mean);
        }
    });
}
