namespace CongestVerify.Algorithms;

/// <summary>One node's view of the rooted tree that it belongs to.</summary>
/// <param name="parentPort">Null at the root.</param>
/// <param name="childPorts">The ports of its children.</param>
public class Tree(int? parentPort, IReadOnlyList<int> childPorts)
{
    /// <summary>The port towards the root; null at the root.</summary>
    public int? ParentPort => parentPort;

    /// <summary>The ports of this node's children.</summary>
    public IReadOnlyList<int> ChildPorts => childPorts;

    /// <summary>Whether this node is the root.</summary>
    public bool IsRoot => parentPort is null;
}

/// <summary>One node's view of the breadth-first tree from the leader, with what the election taught it.</summary>
public sealed class BfsTree : Tree
{
    internal BfsTree(int? parentPort, int[] childPorts, int[] childSizes, long leaderId, int depth, int height, Known known)
        : base(parentPort, childPorts) => (ChildSizes, LeaderId, Depth, Height, Known) = (childSizes, leaderId, depth, height, known);

    /// <summary>The root's ID.</summary>
    public long LeaderId { get; }

    /// <summary>This node's distance from the leader.</summary>
    public int Depth { get; }

    /// <summary>The largest depth.</summary>
    public int Height { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => Known.NodeCount;

    /// <summary>The largest degree.</summary>
    public int MaxDegree => Known.MaxDegree;

    /// <summary>At least the diameter, and at most twice that.</summary>
    public int DiameterBound => Known.DiameterBound;

    /// <summary>The neighbours' IDs by port.</summary>
    public IReadOnlyList<long> NeighbourIds => Known.NeighbourIds;

    internal int[] ChildSizes { get; }

    internal Known Known { get; }
}
