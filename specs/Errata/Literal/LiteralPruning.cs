using CongestVerify.Algorithms;

namespace CongestVerify.Specs.Errata;

/// <summary>
/// The pruning loop with its words "the deepest node whose subtree is large" taken alone, so that once a cluster needs pruning the
/// root of a part that was split off qualifies too. A pass makes every cut that it can, and then looks for such a node.
/// </summary>
internal static class LiteralPruning
{
    /// <summary>Each node outputs whether it still qualified after n passes. A loop that cuts an edge in every pass ends sooner.</summary>
    public static CongestProgram<bool> Program(Fraction epsilon) =>
        Hosts.AfterElection((node, tree) => Run(node, tree, epsilon)) with { Name = "unguarded pruning" };

    private static async NodeTask<bool> Run(Node node, BfsTree tree, Fraction epsilon)
    {
        var threshold = epsilon.Complement.CeilingOfPower(tree.NodeCount);
        var built = await BaswanaSen.Build(node, tree.NodeCount, epsilon);
        using var stage = node.Stage(Stages.Pruning);
        var (hierarchy, qualifies, goesOn) = (built, false, true);
        for (var pass = 0; goesOn && pass < tree.NodeCount; pass++)
        {
            hierarchy = await Pruning.Prune(node, hierarchy, threshold);
            qualifies = false;
            for (var level = 1; level < hierarchy.Kappa; level++)
            {
                var cluster = hierarchy.Clusters.ElementAtOrDefault(level);
                var descendants = (await Upcast.Run(node, tree, cluster ?? new Tree(null, []), [])).Routes.Count;
                qualifies |= cluster is not null && cluster.Centre != built.Clusters[level].Centre && descendants + 1 >= threshold;
            }
            goesOn = await Convergecast.Run(node, tree, qualifies ? 1 : 0, Math.Max) == 1;
        }
        return qualifies;
    }
}
