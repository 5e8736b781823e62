using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>An LDC decomposition put together from the nodes' own outputs, with its exact invariants.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="Members">Each node's cluster.</param>
/// <param name="Owned">The far ends of each node's outgoing F edges.</param>
/// <param name="Shifts">Each node's shift.</param>
internal sealed record LdcView(Graph Graph, Membership[] Members, int[][] Owned, int[] Shifts)
{
    public int ClusterCount => Members.Count(member => member.Parent < 0);

    public int MaxDepth => Members.Select(member => member.Depth).DefaultIfEmpty().Max();

    public int MaxOwned => Owned.Select(ends => ends.Length).DefaultIfEmpty().Max();

    public static LdcView Of(Run<LdcCluster> run) => new(
        run.Graph,
        [.. run.Outputs.Select((cluster, node) => Membership.Of(run, node, cluster))],
        [.. run.Outputs.Select((cluster, node) => Membership.Neighbours(run, node, cluster.OwnedPorts))],
        [.. run.Outputs.Select(cluster => cluster.Shift)]);

    /// <summary>Clusters are connected trees no deeper than their centres' shifts, and F reaches every neighbouring cluster once.</summary>
    public Violation? Check()
    {
        var violation = Clustering.CheckTrees(Graph, Members);
        for (var node = 0; node < Graph.NodeCount && violation is null; node++)
        {
            violation = Members[node].Depth > Shifts[Members[node].Centre]
                ? new("depth", node, $"is at depth {Members[node].Depth}, beyond its centre's shift of {Shifts[Members[node].Centre]}")
                : Clustering.CheckOwnedEdges(Graph, Members, node, Owned[node], "F edges");
        }
        return violation;
    }
}
