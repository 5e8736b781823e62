using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>
/// The exact facts behind the hierarchy's tail bounds. Each takes a view that has passed <see cref="HierarchyView.CheckRadius"/>.
/// </summary>
internal static class SamplingFacts
{
    public static Violation? CheckLevelCount(HierarchyView view, int kappa) =>
        view.Kappa == kappa ? null : new("(a) levels", null, $"the hierarchy has clusters on {view.Kappa} levels, and κ is {kappa}");

    /// <summary>Before pruning, the centres of level i are exactly S_i.</summary>
    public static Violation? CheckCentres(HierarchyView view)
    {
        for (var node = 0; node < view.Graph.NodeCount; node++)
        {
            for (var level = 0; level <= view.Kappa; level++)
            {
                var isCentre = level < view.Kappa && view.Levels[level][node]?.Centre == node;
                if (isCentre != view.SampledLevels[node] >= level)
                    return new(
                        "(a) centres are the sample",
                        node,
                        isCentre ? $"is a centre, but not in S_{level}" : $"is in S_{level}, but no centre there");
            }
        }
        return null;
    }

    /// <summary>Before pruning, a sampled cluster keeps its tree, and any other node joins through a neighbour in such a cluster.</summary>
    public static Violation? CheckGrowth(HierarchyView view)
    {
        for (var level = 1; level < view.Kappa; level++)
        {
            for (var node = 0; node < view.Graph.NodeCount; node++)
            {
                var now = view.Levels[level][node];
                if (IsInSampledCluster(view, node, level))
                {
                    if (now?.Parent != view.Levels[level - 1][node]!.Parent)
                        return new("(a) sampled clusters grow", node, $"left its place in a cluster that was sampled for level {level}");
                }
                else if (now is not null && (now.Parent < 0 || !IsInSampledCluster(view, now.Parent, level)))
                {
                    return new("(a) sampled clusters grow", node, $"joined level {level} without a parent in a sampled cluster");
                }
            }
        }
        return null;
    }

    /// <summary>Before pruning, a node in L_i has no neighbour in a cluster that was sampled for level i.</summary>
    public static Violation? CheckLowDegreeNodes(HierarchyView view)
    {
        for (var node = 0; node < view.Graph.NodeCount; node++)
        {
            var level = view.LevelOf(node);
            foreach (var neighbour in view.Graph.Neighbours(node))
            {
                if (IsInSampledCluster(view, neighbour, level))
                    return new(
                        "(b) no sampled neighbour",
                        node,
                        $"is in L_{level}, but the cluster of its neighbour {view.Graph.NameOf(neighbour)} was sampled");
            }
        }
        return null;
    }

    /// <summary>
    /// A centre outside its level's sample heads a subtree that pruning cut off, and that has the threshold's size at least.
    /// So a level has at most ⌊n/threshold⌋ cuts.
    /// </summary>
    public static Violation? CheckCuts(HierarchyView view, int threshold, out int mostCuts)
    {
        mostCuts = 0;
        for (var level = 1; level < view.Kappa; level++)
        {
            var cuts = 0;
            for (var node = 0; node < view.Graph.NodeCount; node++)
            {
                if (view.Levels[level][node]?.Centre != node || view.SampledLevels[node] >= level) continue;
                mostCuts = Math.Max(mostCuts, ++cuts);
                if (Clustering.SubtreeSizes(view.Levels[level])[node] is var size && size < threshold)
                    return new("cuts", node, $"was cut off at level {level} with {size} nodes, and the threshold is {threshold}");
            }
        }
        return null;
    }

    /// <summary>Pruning keeps every node's level, and adds no cluster edge.</summary>
    public static Violation? CheckOnlyCut(HierarchyView before, HierarchyView after)
    {
        for (var node = 0; node < before.Graph.NodeCount; node++)
        {
            if (before.LevelOf(node) != after.LevelOf(node))
                return new("pruning only cuts", node, $"moved from L_{before.LevelOf(node)} to L_{after.LevelOf(node)}");
            for (var level = 0; level < before.LevelOf(node); level++)
            {
                if (after.Levels[level][node]!.Parent is >= 0 and var parent && parent != before.Levels[level][node]!.Parent)
                    return new("pruning only cuts", node, $"has a new parent at level {level}");
            }
        }
        return null;
    }

    private static bool IsInSampledCluster(HierarchyView view, int node, int level) =>
        view.Levels[level - 1][node] is { } member && view.SampledLevels[member.Centre] >= level;
}
