namespace CongestVerify.Algorithms;

/// <summary>
/// Unweighted APSP by a BFS from every node, pipelined after Lenzen and Peleg. Each round a node broadcasts its k least unsent pairs
/// of distance and source. The i-th least of its true pairs, at distance d, leaves within d + ⌈i/k⌉ rounds, so ⌈n/k⌉ + D are enough.
/// </summary>
internal static class PipelinedApsp
{
    /// <summary>It sends as many pairs as fit one message beside a host's header: three at the default bandwidth.</summary>
    public static BroadcastProgram<DistanceTable> Program { get; } = new(node => Run(node, node.DiameterBound))
    {
        Name = "pipelined BFSs",
        Knows = Knowledge.NodeCount | Knowledge.DiameterBound,
        SpareWords = CarrierHeader.Length,
        Output = DistanceTable.JoinedCodec,
    };

    /// <summary>Finds the distances up to a depth. All nodes must call this in round 0, and all return in the same round.</summary>
    public static NodeTask<DistanceTable> Run(BroadcastNode node, int depth) =>
        node.WordBits + WordSize.Bits(node.NodeCount) < 64 ? PipelinedSearch<long>.Run(node, depth) : PipelinedSearch<Int128>.Run(node, depth);
}
