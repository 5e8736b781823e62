using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>What one node says of its cluster, with ports and IDs turned into the graph's node numbers.</summary>
/// <param name="Centre">The centre; −1 if the node named an ID that nobody has.</param>
/// <param name="Parent">The parent; −1 at a centre.</param>
/// <param name="Depth">The depth that the node claims.</param>
/// <param name="Children">The children that the node claims.</param>
internal sealed record Membership(int Centre, int Parent, int Depth, int[] Children)
{
    public static Membership Of<T>(Run<T> run, int node, Cluster cluster) => new(
        run.NodeOf(cluster.Centre), cluster.ParentPort is { } port ? run.Neighbour(node, port) : -1, cluster.Depth, Neighbours(run, node, cluster.ChildPorts));

    public static int[] Neighbours<T>(Run<T> run, int node, IReadOnlyList<int> ports)
    {
        var nodes = ports.Count == 0 ? [] : new int[ports.Count];
        for (var i = 0; i < nodes.Length; i++) nodes[i] = run.Neighbour(node, ports[i]);
        return nodes;
    }
}

/// <summary>The invariants of disjoint cluster trees, given as a membership per node, or null for a node in no cluster.</summary>
internal static class Clustering
{
    /// <summary>Each cluster is a tree of the graph's edges, rooted at its centre, and its nodes agree on it. So it is connected.</summary>
    public static Violation? CheckTrees(Graph graph, IReadOnlyList<Membership?> members)
    {
        const string Clause = "cluster tree";
        for (var node = 0; node < graph.NodeCount; node++)
        {
            if (members[node] is not { } own) continue;
            if (own.Parent < 0)
            {
                if (own.Centre != node || own.Depth != 0) return new(Clause, node, "has no parent, but is not its cluster's centre at depth 0");
            }
            else if (!graph.AreLinked(node, own.Parent) || members[own.Parent] is not { } above || above.Centre != own.Centre)
            {
                return new(Clause, node, "has a parent that is no neighbour in its own cluster");
            }
            else if (own.Depth != above.Depth + 1 || !above.Children.Contains(node))
            {
                return new(Clause, node, $"and its parent {graph.NameOf(own.Parent)} disagree about their depths or their edge");
            }
            foreach (var child in own.Children)
            {
                if (members[child]?.Parent != node) return new(Clause, node, $"counts node {graph.NameOf(child)} as a child, which has another parent");
            }
        }
        return null;
    }

    /// <summary>A node's own F edges lead into exactly the other clusters next to it, one into each.</summary>
    public static Violation? CheckOwnedEdges(Graph graph, IReadOnlyList<Membership?> members, int node, int[] ends, string clause)
    {
        for (var i = 0; i < ends.Length; i++)
        {
            if (!graph.AreLinked(node, ends[i]) || members[ends[i]] is not { } far || far.Centre == members[node]!.Centre)
                return new(clause, node, $"owns an F edge to node {graph.NameOf(ends[i])}, which is no neighbour in another cluster");
            if (Reaches(members, ends.AsSpan(0, i), far.Centre)) return new(clause, node, $"owns two F edges into the cluster of node {graph.NameOf(far.Centre)}");
        }
        foreach (var neighbour in graph.Neighbours(node))
        {
            if (members[neighbour] is { } other && other.Centre != members[node]!.Centre && !Reaches(members, ends, other.Centre))
                return new(clause, node, $"owns no F edge into the cluster of its neighbour {graph.NameOf(neighbour)}");
        }
        return null;
    }

    public static bool Reaches(IReadOnlyList<Membership?> members, ReadOnlySpan<int> ends, int centre)
    {
        foreach (var end in ends)
        {
            if (members[end]?.Centre == centre) return true;
        }
        return false;
    }

    /// <summary>The nodes in each node's subtree, for trees that have passed <see cref="CheckTrees"/>.</summary>
    public static int[] SubtreeSizes(IReadOnlyList<Membership?> members)
    {
        var sizes = new int[members.Count];
        for (var node = 0; node < members.Count; node++)
        {
            for (var above = node; above >= 0 && members[above] is { } member; above = member.Parent) sizes[above]++;
        }
        return sizes;
    }
}
