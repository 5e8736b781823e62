using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Lemma 3.16: the shape of a hierarchy with ε ≥ 1/2.</summary>
internal static class StarHierarchyLemma
{
    private const double Delta = 0.01;
    private const string StarBesideLowDegree = "a node in L_1 next to a star";

    public static Claim Claim(HierarchySubject subject) => new(
        "lemma-3.16",
        "For ε ≥ 1/2, every edge of a node in L_1 is in F_1. With high probability such a node has O(n^ε log n) edges, and there are "
        + "Õ(n^(1−ε)) stars.",
        level =>
        [
            new ExhaustiveEvidence(subject.Properties("L_1 and stars", [new(1, 2), new(1, 1)], RequireShape), level.Pick(5, 6, 7))
            {
                Walks = [HierarchySubject.Sampling, HierarchySubject.Parents],
                MustReach = [StarBesideLowDegree],
            },
            new RandomEvidence(subject.Properties("L_1 and stars", [new(1, 2), new(3, 4)], RequireShape), level.Pick(50, 1000, 10_000), 64),
            new StatisticalEvidence(
                subject.Property("low degrees and few stars", new(1, 2), RequireLikelySizes),
                ["complete:160", "star:256", "grid:16x16"],
                level.Pick(60, 1500, 15_000),
                Delta),
        ])
    {
        Derivations =
        [
            "degree in L_1 ≤ n^ε·ln(2n/δ): t neighbours all go unsampled with probability (1 − n^−ε)^t; a union over the nodes leaves δ/2.",
            TradeoffParameters.StarsDerivation,
        ],
    };

    private static void RequireShape(Trial trial, BuiltHierarchy built)
    {
        var view = built.View;
        if (!trial.Require(view.CheckRadius() ?? SamplingFacts.CheckCentres(view) ?? SamplingFacts.CheckLowDegreeNodes(view))) return;
        foreach (var node in LowDegreeNodes(built))
        {
            foreach (var neighbour in trial.Graph.Neighbours(node))
            {
                trial.Reach(StarBesideLowDegree, view.LevelOf(neighbour) == 2);
                if (!view.Owned[node].Contains(neighbour))
                    trial.Require(
                        new("all edges in F_1", node, $"is in L_1, but left its edge to node {trial.Graph.NameOf(neighbour)} out of F_1"));
            }
        }
    }

    private static void RequireLikelySizes(Trial trial, BuiltHierarchy built)
    {
        var (n, epsilon) = (built.Parameters.N, built.Parameters.Epsilon);
        foreach (var node in LowDegreeNodes(built).OrderByDescending(trial.Graph.Degree).Take(1))
            trial.LikelyAtMost(
                "degree in L_1 ≤ n^ε·ln(2n/0.01)", trial.Graph.Degree(node), Math.Pow(n, epsilon) * Math.Log(2 * n / Delta), node);
        trial.LikelyAtMost("stars ≤ stars(0.005)", HierarchySizes.Of(built.View).Stars, built.Parameters.MostStars(Delta / 2));
    }

    private static IEnumerable<int> LowDegreeNodes(BuiltHierarchy built) =>
        Enumerable.Range(0, built.View.Graph.NodeCount).Where(node => built.View.LevelOf(node) == 1);
}
