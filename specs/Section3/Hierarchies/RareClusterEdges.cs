using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>Lemma 3.7: an edge is seldom a cluster edge.</summary>
internal static class RareClusterEdges
{
    public static Claim Claim(HierarchySubject subject) => new(
        "lemma-3.7",
        "A fixed edge belongs to a cluster tree of the pruned hierarchy with probability O(κ·n^−ε).",
        level =>
        [
            new ExhaustiveEvidence(NeedSampling(subject, HierarchySubject.UpToThreeLevels), level.Pick(4, 5, 6))
            {
                Walks = [HierarchySubject.Sampling, HierarchySubject.Parents],
                MustReach = [Notes.PruningCut],
            },
            new RandomEvidence(NeedSampling(subject, HierarchySubject.Epsilons), level.Pick(30, 500, 5000), level.Pick(24, 64, 128)),
            Frequency(subject, new(3, 4), 36, ["path:36", "grid:6x6", "star:36"], level.Pick(1500, 30_000, 300_000)),
            Frequency(subject, new(9, 20), 64, ["path:64", "grid:8x8", "star:64"], level.Pick(600, 15_000, 150_000)),
        ])
    {
        Derivations =
            ["probability ≤ 2(κ−1)·n^−ε: at each of κ − 1 levels, either end joins over the edge only if the other's cluster is sampled."],
    };

    /// <summary>The step of the proof that is exact: a cluster edge leads into a cluster that was sampled, and pruning adds none.</summary>
    private static IReadOnlyList<Property> NeedSampling(HierarchySubject subject, IEnumerable<Fraction> epsilons) =>
    [
        .. epsilons.Select(epsilon => subject.Property("cluster edges need a sampled cluster", epsilon, (trial, built) =>
        {
            var before = HierarchyView.Of(trial.Run(HierarchySubject.Unpruned.Program(epsilon)));
            trial.Require(before.CheckRadius() ?? SamplingFacts.CheckGrowth(before) ?? SamplingFacts.CheckOnlyCut(before, built.View));
            trial.ReachNoted(built.Cost, Notes.PruningCut);
        })),
    ];

    private static StatisticalEvidence Frequency(HierarchySubject subject, Fraction epsilon, int n, string[] families, int runs)
    {
        var parameters = new TradeoffParameters(Graph.Of(n), epsilon);
        var property = subject.Property("the middle edge is no cluster edge", epsilon, (trial, built) =>
        {
            if (!trial.Assume(trial.Graph.EdgeCount > 0)) return;
            var edge = trial.Graph.Edges[trial.Graph.EdgeCount / 2];
            if (built.View.IsClusterEdge(edge.From, edge.To))
                trial.Unlikely(new("cluster edge", edge.From, $"shares a cluster edge with node {trial.Graph.NameOf(edge.To)}"));
        });
        return new(property, families, runs, 2 * (parameters.Kappa - 1) * Math.Pow(n, -parameters.Epsilon)) { IsForOneSize = true };
    }
}
