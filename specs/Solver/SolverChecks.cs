using CongestVerify.Checking;
using CongestVerify.Specs.Models;

namespace CongestVerify.Specs;

/// <summary>The evidence from Z3 for each claim. Listing it does not load Z3.</summary>
internal static class SolverChecks
{
    public static ProofEvidence MpxConnected => new("mpx.smt2", "MPX clusters are connected and no deeper than their centre's shift");

    public static ProofEvidence HierarchyRadius =>
        new("baswana-sen.smt2", "for every κ, clusters at level i are trees of depth at most i") { Part = 'a' };

    public static ProofEvidence HierarchyCoversEdges =>
        new("baswana-sen.smt2", "for every κ, an edge lies in a cluster, or its first end to leave has an F edge (both, on a tie)") { Part = 'c' };

    public static IEnumerable<Evidence> For(string claimId, Level level)
    {
        BoundedEvidence Bounded(Func<int, Model> model, int quick, int full, int deep) =>
            new(model, level.Pick(quick, full, deep)) { Samples = level.Pick(4, 30, 100) };

        // Up to κ = 3, and above quick also κ = 4 on fewer nodes.
        IEnumerable<BoundedEvidence> ByKappa(Func<int, int, Model> model, int leastKappa, int[] nodes, int[] nodesAtFour) =>
        [
            .. Enumerable.Range(leastKappa, 4 - leastKappa).Select(kappa => Bounded(n => model(n, kappa), nodes[0], nodes[1], nodes[2])),
            .. level == Level.Quick ? [] : (BoundedEvidence[])[Bounded(n => model(n, 4), 0, nodesAtFour[0], nodesAtFour[1])],
        ];

        IEnumerable<Evidence> Hierarchy(char part) =>
            ByKappa((n, kappa) => new HierarchyModel(n, kappa), 1, [part == 'b' ? 10 : 16, 24, 28], [12, 13])
                .Select(evidence => evidence with { Part = part });

        return claimId switch
        {
            "lemma-2.4" => [Bounded(n => new MpxModel(n), 5, 7, 7), MpxConnected],
            "theorem-3.3" => [.. Hierarchy('a'), HierarchyRadius, .. Hierarchy('b'), .. Hierarchy('c'), HierarchyCoversEdges],
            "corollary-3.5" => ByKappa((n, kappa) => new PruningModel(n, kappa), 2, [6, 10, 12], [7, 8]),
            "lemma-3.14" => ByKappa((n, kappa) => new GeneralModel(n, kappa), 1, [5, 9, 11], [7, 8]),
            "lemma-3.20" => [Bounded(n => new StarModel(n), 7, 12, 14)],
            _ => [],
        };
    }
}
