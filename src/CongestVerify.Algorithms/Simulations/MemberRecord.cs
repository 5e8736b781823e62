namespace CongestVerify.Algorithms;

/// <summary>What a member of an LDC cluster tells its centre: its depth, how many F edges it has, and its neighbourhood.</summary>
internal readonly record struct MemberRecord(long[] Words)
{
    public long Depth => Words[0];

    public long OutgoingEdges => Words[1];

    public long IncomingEdges => Words[2];

    public static MemberRecord Of(Node node, BfsTree tree, LdcCluster cluster, int incomingEdges) =>
        new(node.Local.Encode(tree.Known.NeighbourIds, before: [cluster.Depth, cluster.OwnedPorts.Count, incomingEdges]));

    public (LocalInput Input, long[] NeighbourIds) Neighbourhood() => LocalInput.Decode(Words.AsSpan(3));
}
