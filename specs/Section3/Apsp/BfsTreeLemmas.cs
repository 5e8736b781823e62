using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Lemmas 3.22 and 3.23: a BFS tree from every node. No landmarks take part, so they cannot hide a fault.</summary>
internal static class BfsTreeLemmas
{
    public const string RoundsBelowHalf = "a saving of rounds below ε = 1/2, where logarithms outweigh it at any size that can be run";

    private const string CutShort = "a tree that stops before the farthest node";

    /// <summary>What each node runs for Lemma 3.22.</summary>
    public delegate NodeTask<DistanceTable> FullSubject(Node node, BfsTree tree, Fraction epsilon);

    /// <summary>What each node runs for Lemma 3.23. A slot length replaces that of the scheduler's first attempt.</summary>
    public delegate NodeTask<DistanceTable> NearbySubject(Node node, BfsTree tree, Fraction epsilon, int? slotLength);

    public static Claim Full(FullSubject subject) => new(
        "lemma-3.22",
        "For ε ≥ 1/2, every node learns its depth and its parent in a BFS tree from each node, in Õ(n^(2−ε)) rounds with Õ(n^(2+ε)) "
        + "messages. Each source draws its own delay, so no randomness is shared.",
        level =>
        [
            new ExhaustiveEvidence([FullTrees(subject, new(1, 2))], level.Pick(5, 6, 7))
            {
                Walks = [HierarchySubject.Sampling],
                MustReach = [Notes.StarHeardByLowDegreeNode],
            },
            new RandomEvidence(
                [.. SimulationSubject.Star.Epsilons.Select(epsilon => FullTrees(subject, epsilon))],
                level.Pick(30, 300, 1000),
                level.Pick(32, 64, 128)),
            Separation.OnDenseGraphs(FullTrees(subject, new(3, 4)), level),
            .. Separation.StarMessages(level, (trial, epsilon) => RunFull(trial, subject, epsilon).Cost),
            .. Separation.StarRounds(level, (trial, epsilon) => RunFull(trial, subject, epsilon).Cost),
        ])
    {
        Reading = Reading.Repaired,
        Errata = [Deliveries.E1],
        RestsOn = ["theorem-1.4", "theorem-3.10"],
        Derivations =
        [
            TradeoffBounds.FullTreesDerivation, StarMeans.MessagesDerivation, StarMeans.AllBfssDerivation, StarMeans.RoundsDerivation,
            ClusterSavings.StarsDerivation,
        ],
        Literal = new(
            "A BFS from every node, run through the star simulation as written, gives all distances. This concerns the paper's "
                + "algorithm, not whether one exists.",
            _ => StarConsequences.WrongDistances()),
    };

    public static Claim Nearby(NearbySubject subject) => new(
        "lemma-3.23",
        "For ε ≤ 1/2, every node learns its depth and its parent in a BFS tree of depth ⌈n^(1−ε)⌉ from each node that near, in Õ(n^(2−ε)) "
        + "rounds with Õ(n^(2+ε)) messages. Each source draws its own delay, and the leader draws the scheduler's.",
        level =>
        [
            new ExhaustiveEvidence([NearbyTrees(subject, new(9, 20))], level.Pick(6, 7, 8)) { MustReach = [CutShort] },
            new RandomEvidence(
                [.. new Fraction[] { new(1, 2), new(9, 20), new(1, 3), new(1, 5) }.Select(epsilon => NearbyTrees(subject, epsilon))],
                level.Pick(30, 300, 1000),
                level.Pick(32, 64, 128)),
            new RandomEvidence([NearbyTrees(subject, new(1, 2), slotLength: 1)], level.Pick(30, 300, 3000), 16)
            {
                LeastNodes = 10,
                MustReach = [Notes.SchedulerRetry],
            },
            Separation.OnDenseGraphs(NearbyTrees(subject, GeneralMeans.Epsilon), level),
            .. Separation.Cliques(level, 216, 343, 512).Select(family => MeanNearbyMessages(subject, family)),
        ])
    {
        Reading = Reading.Repaired,
        Errata = [PhaseCongestion.E4, OrdinaryEdges.E9, SchedulingCost.E10],
        RestsOn = ["theorem-1.3", "theorem-1.4", "corollary-3.6", "lemma-3.8", "theorem-3.9"],
        NotObserved = [RoundsBelowHalf],
        Literal = GeneralConsequences.NearbyTrees,
        Derivations =
        [
            TradeoffBounds.NearbyTreesDerivation, SchedulingTheorem.Derivation, EnsembleLoads.Derivation,
            GeneralMeans.MessagesDerivation, GeneralMeans.NearbyTreesDerivation,
        ],
    };

    /// <summary>Each table holds exactly the sources within the depth, each with a parent that is a neighbour one hop nearer to it.</summary>
    public static Violation? CheckTrees(Trial trial, IReadOnlyList<DistanceTable> tables, long depth = long.MaxValue)
    {
        if (DistanceJudge.Judge(trial.Graph, trial.Ids, tables, depth).Violation is { } wrong) return wrong;
        foreach (var (node, table) in tables.Index())
        {
            for (var i = 0; i < table.Count; i++)
            {
                var (source, parentId) = (table.Sources[i], i < table.Parents.Length ? table.Parents[i] : 0);
                var isRight = table.Distances[i] == 0
                    ? parentId == 0
                    : trial.NodeOf(parentId) is >= 0 and var parent && trial.Graph.AreLinked(node, parent)
                        && tables[parent].From(source) == table.Distances[i] - 1;
                if (!isRight)
                    return new("BFS parent", node, $"has no parent one hop nearer to node {trial.Graph.NameOf(trial.NodeOf(source))}");
            }
        }
        return null;
    }

    private static Run<DistanceTable> RunFull(Trial trial, FullSubject subject, Fraction epsilon, Observer? observer = null)
    {
        var run = trial.Run(Hosts.AfterElection((node, tree) => subject(node, tree, epsilon)), observer);
        trial.Require(CheckTrees(trial, run.Outputs));
        return run;
    }

    private static Ledger RunNearby(Trial trial, NearbySubject subject, Fraction epsilon, int? slotLength = null)
    {
        var parameters = new TradeoffParameters(trial.Graph, epsilon);
        var loads = new EnsembleLoads(trial, parameters);
        var run = trial.Run(Hosts.AfterElection((node, tree) => subject(node, tree, epsilon, slotLength)), loads);
        trial.Require(CheckTrees(trial, run.Outputs, parameters.Threshold));
        if (!run.Cost.Notes.ContainsKey(Notes.SchedulerRetry)) loads.Require(run);
        return run.Cost;
    }

    private static Property FullTrees(FullSubject subject, Fraction epsilon) => new($"all BFS trees, ε = {epsilon}", trial =>
    {
        var (parameters, stars) = (new TradeoffParameters(trial.Graph, epsilon), new LastBuilt<Hierarchy>(trial));
        var run = RunFull(trial, subject, epsilon, stars);
        trial.ReachNoted(run.Cost, Notes.StarHeardByLowDegreeNode);
        TradeoffBounds.FullTrees(parameters).Require(trial, run.Cost, "election + hierarchy + star simulation");
        ClusterSavings.RequireOfStars(trial, run, parameters, stars);
    });

    private static Property NearbyTrees(NearbySubject subject, Fraction epsilon, int? slotLength = null) =>
        new($"depth-limited BFS trees{(slotLength is null ? "" : $" with first slots of {slotLength} round")}, ε = {epsilon}", trial =>
        {
            var (parameters, cost) = (new TradeoffParameters(trial.Graph, epsilon), RunNearby(trial, subject, epsilon, slotLength));
            trial.Reach(CutShort, parameters.D > parameters.Threshold);
            trial.ReachNoted(cost, Notes.PruningCut, Notes.SchedulerRetry);
            if (slotLength is null && !HasRetried(trial, cost))
                TradeoffBounds.NearbyTrees(parameters).Require(trial, cost, "election + ensemble + scheduled simulations");
        });

    private static MeanEvidence MeanNearbyMessages(NearbySubject subject, string family) =>
        new("messages, ε = 1/3", family, trial => RunNearby(trial, subject, GeneralMeans.Epsilon).Messages, GeneralMeans.NearbyTreesMessages)
        {
            Foil = Separation.DirectBfss,
        };

    /// <summary>The bounds are for a run in which no slot overflows, so a retry is reported as an unlikely event.</summary>
    public static bool HasRetried(Trial trial, Ledger cost)
    {
        if (!cost.Notes.ContainsKey(Notes.SchedulerRetry)) return false;
        trial.Unlikely(new("no overflow", null, "the scheduler had to start again"));
        return true;
    }
}
