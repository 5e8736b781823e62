using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Theorem 1.2: unweighted APSP along the whole trade-off.</summary>
internal static class TradeoffTheorem
{
    private const string ServedByLandmark = "a pair served only by a landmark";

    /// <summary>The program for an ε. A landmark rate replaces that of the first attempt.</summary>
    public delegate CongestProgram<DistanceTable> Subject(Fraction epsilon, double? landmarkRate);

    public static Subject Real => Tradeoff.Apsp;

    public static IReadOnlyList<Fraction> Epsilons { get; } =
        [new(0, 1), new(1, 5), new(1, 4), new(1, 3), new(9, 20), new(1, 2), new(3, 4), new(1, 1)];

    public static Claim Claim(Subject subject) => new(
        "theorem-1.2",
        "For each ε from 0 to 1, every node of an unweighted graph learns all its distances in Õ(n^(2−ε)) rounds with Õ(n^(2+ε)) messages. "
        + "Below ε = 1/(2 log₂ n) the n BFSs go through Theorem 2.1. From there to 1/2, far pairs use the nodes' distances to the landmarks, "
        + "where the paper sends the landmarks' trees.",
        level =>
        [
            new ExhaustiveEvidence(
                [.. new Fraction[] { new(0, 1), new(9, 20), new(1, 2) }.Select(epsilon => Distances(subject, epsilon))], level.Pick(6, 7, 8))
            {
                MustReach = [.. Enum.GetValues<TradeoffRange>().Select(Notes.Range), ServedByLandmark],
            },
            new RandomEvidence(
                [.. Epsilons.Select(epsilon => Distances(subject, epsilon))], level.Pick(20, 200, 500), level.Pick(32, 64, 128)),

            // On small graphs the real rate makes every node a landmark. Starting from none tries sparse landmarks, and misses.
            new ExhaustiveEvidence([Distances(subject, new(9, 20), landmarkRate: 0)], level.Pick(7, 8, 8))
            {
                Graphs = GraphClass.Trees,
                MustReach = [ServedByLandmark, Notes.LandmarkRetry],
            },
            new RandomEvidence([Distances(subject, new(9, 20), landmarkRate: 0)], level.Pick(30, 300, 1000), level.Pick(32, 64, 128)),
            .. new Fraction[] { new(0, 1), new(1, 3), new(3, 4) }.Select(epsilon => Separation.OnDenseGraphs(Distances(subject, epsilon), level)),
            .. TradeoffMeans.Evidence(subject, level),
        ])
    {
        Reading = Reading.Repaired,
        Errata = [Deliveries.E1, PhaseCongestion.E4, OrdinaryEdges.E9, SchedulingCost.E10],
        RestsOn = ["theorem-1.1", "lemma-3.22", "lemma-3.23"],
        NotObserved = [BfsTreeLemmas.RoundsBelowHalf],
        Literal = new(
            "The paper's construction for ε = 1/2, a BFS from every node through the star simulation as written, gives all distances. "
                + "Only the construction fails: the theorem stands, since the repair of E1 keeps its bounds.",
            _ => StarConsequences.WrongDistances()),
        Derivations =
        [
            TradeoffBounds.LdcDerivation, TradeoffBounds.NearbyTreesDerivation, TradeoffBounds.LandmarksDerivation,
            TradeoffBounds.FullTreesDerivation, .. TradeoffMeans.Derivations,
            ClusterSavings.IdleEdgesDerivation, ClusterSavings.StarsDerivation,
        ],
    };

    public static Property Distances(Subject subject, Fraction epsilon, double? landmarkRate = null) =>
        new($"all distances{(landmarkRate is null ? "" : ", from no landmarks")}, ε = {epsilon}", trial =>
        {
            var (parameters, nearby) = (new TradeoffParameters(trial.Graph, epsilon), new NearbyTables(trial.Graph.NodeCount));
            var loads = new EnsembleLoads(trial, parameters);
            var (clusters, stars) = (new LastBuilt<LdcCluster>(trial), new LastBuilt<Hierarchy>(trial));
            var observers = Observer.Both(Observer.Both(nearby, loads), Observer.Both(clusters, stars));
            var run = trial.Run(subject(epsilon, landmarkRate), observers);
            var range = RangeOf(parameters);
            if (range == TradeoffRange.General)
            {
                trial.Require(
                    BfsTreeLemmas.CheckTrees(trial, nearby.Tables, parameters.Threshold) is { } wrong
                        ? wrong with { Clause = $"nearby {wrong.Clause}" }
                        : null);
                trial.Reach(ServedByLandmark, parameters.D > parameters.Threshold);
                if (!run.Cost.Notes.ContainsKey(Notes.SchedulerRetry)) loads.Require(run);
            }
            trial.Require(DistanceJudge.Judge(run).Violation);
            trial.Require(
                run.Cost.Notes.ContainsKey(Notes.Range(range)) ? null : new("range", null, $"the leader did not announce the range {range}"));
            trial.ReachNoted(run.Cost, Notes.Range(range), Notes.LandmarkRetry);
            if (landmarkRate is null && !BfsTreeLemmas.HasRetried(trial, run.Cost)) RequireCost(trial, run.Cost, parameters, range);
            if (range == TradeoffRange.Ldc) ClusterSavings.RequireOfLdc(trial, run, clusters);
            if (range == TradeoffRange.Star) ClusterSavings.RequireOfStars(trial, run, parameters, stars);
        });

    private static TradeoffRange RangeOf(TradeoffParameters p) =>
        p.Epsilon >= 0.5 ? TradeoffRange.Star : 2 * p.Epsilon * Math.Log2(p.N) < 1 - 1e-9 ? TradeoffRange.Ldc : TradeoffRange.General;

    private static void RequireCost(Trial trial, Ledger cost, TradeoffParameters parameters, TradeoffRange range)
    {
        var retries = cost.Notes.GetValueOrDefault(Notes.LandmarkRetry);
        var (bound, formula) = range switch
        {
            TradeoffRange.Ldc => (TradeoffBounds.ThroughLdc(parameters), "election + LDC simulation"),
            TradeoffRange.Star => (TradeoffBounds.FullTrees(parameters), "election + hierarchy + star simulation"),
            _ => (
                TradeoffBounds.NearbyTrees(parameters) + TradeoffBounds.Landmarks(parameters, retries),
                "election + ensemble + scheduled simulations + landmarks"),
        };
        bound.Require(trial, cost, formula);

        // Once the rate has doubled to 1, every node is a landmark.
        if (range == TradeoffRange.General)
            trial.AtMost(
                "landmark retries ≤ ⌈log₂(1/q)⌉",
                retries,
                Math.Max(0, Math.Ceiling(Math.Log2(parameters.Threshold / (3 * Math.Log(parameters.N))))));
    }

    /// <summary>Each node's table before the landmarks' distances are merged in.</summary>
    private sealed class NearbyTables(int nodeCount) : Observer
    {
        public DistanceTable[] Tables { get; } = [.. Enumerable.Repeat(new DistanceTable([], []), nodeCount)];

        public override void Noted(NodeView node, string label, object? value)
        {
            if (label == Notes.NearbyTable) Tables[node.Index] = (DistanceTable)value!;
        }
    }
}
