using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>A partition with directed edges F, offered as an (r, d)-LDC decomposition (Definition 2.3).</summary>
/// <param name="Graph">The graph.</param>
/// <param name="Clusters">A label for each node. Equal labels make a cluster.</param>
/// <param name="Owned">The far ends of each node's outgoing F edges.</param>
/// <param name="Diameter">r.</param>
/// <param name="OutDegree">d.</param>
internal sealed record LdcDefinition(Graph Graph, int[] Clusters, int[][] Owned, int Diameter, int OutDegree)
{
    public const string DiameterClause = "strong diameter", DegreeClause = "outgoing F edges", EdgeClause = "F within E",
        CoverClause = "F reaches neighbouring clusters";

    public static LdcDefinition Of(LdcView view, int diameter, int outDegree) =>
        new(view.Graph, [.. view.Members.Select(member => member.Centre)], view.Owned, diameter, outDegree);

    public Violation? Check() =>
        Enumerable.Range(0, Graph.NodeCount).Select(CheckEdges).FirstOrDefault(found => found is not null) ?? CheckDiameters();

    private Violation? CheckEdges(int node)
    {
        if (Owned[node].Length > OutDegree) return new(DegreeClause, node, $"has {Owned[node].Length}, and d is {OutDegree}");
        foreach (var end in Owned[node])
        {
            if (!Graph.AreLinked(node, end)) return new(EdgeClause, node, $"has an F edge to node {Graph.NameOf(end)}, which is not its neighbour");
        }
        foreach (var neighbour in Graph.Neighbours(node))
        {
            var reached = Clusters[neighbour] == Clusters[node];
            foreach (var end in Owned[node]) reached |= Clusters[end] == Clusters[neighbour];
            if (!reached) return new(CoverClause, node, $"has no F edge into the cluster of its neighbour {Graph.NameOf(neighbour)}");
        }
        return null;
    }

    private Violation? CheckDiameters()
    {
        var hops = new int[Graph.NodeCount];
        foreach (var cluster in Enumerable.Range(0, Graph.NodeCount).GroupBy(node => Clusters[node]))
        {
            // A cluster is often labelled by a central node, and one within r/2 of all others settles it.
            int[] members = [.. cluster];
            if (Array.IndexOf(members, cluster.Key) >= 0 && 2L * Farthest(cluster.Key, members, hops).Hops <= Diameter) continue;
            foreach (var node in members)
            {
                var (other, distance) = Farthest(node, members, hops);
                if (distance <= Diameter) continue;
                return new(DiameterClause, node, distance == int.MaxValue
                    ? $"cannot reach node {Graph.NameOf(other)} inside their cluster"
                    : $"is {distance} hops from node {Graph.NameOf(other)} inside their cluster, and r is {Diameter}");
            }
        }
        return null;
    }

    private (int Node, int Hops) Farthest(int source, int[] members, int[] hops)
    {
        foreach (var member in members) hops[member] = int.MaxValue;
        hops[source] = 0;
        for (Queue<int> queue = new([source]); queue.TryDequeue(out var node);)
        {
            foreach (var next in Graph.Neighbours(node))
            {
                if (Clusters[next] != Clusters[source] || hops[next] != int.MaxValue) continue;
                hops[next] = hops[node] + 1;
                queue.Enqueue(next);
            }
        }
        var farthest = members.MaxBy(member => hops[member]);
        return (farthest, hops[farthest]);
    }
}
