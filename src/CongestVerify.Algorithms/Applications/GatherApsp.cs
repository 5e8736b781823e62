namespace CongestVerify.Algorithms;

/// <summary>The baseline that every APSP algorithm must beat: the leader collects each edge once, solves the problem, and sends each node its row.</summary>
internal static class GatherApsp
{
    public static CongestProgram<DistanceTable> Program { get; } = Hosts.AfterElection(Run);

    private static async NodeTask<DistanceTable> Run(Node node, BfsTree tree)
    {
        Gathering gathering;
        using (node.Stage(Stages.Gathering)) gathering = await Upcast.Run(node, tree, tree, EdgesToHigherIds(node, tree));
        var solver = tree.IsRoot ? new LeaderSolver(gathering.Records) : null;
        using (node.Stage(Stages.Outputs))
            return DistanceTable.Codec.Decode(await Downcast.Run(node, tree, gathering, target => DistanceTable.Codec.Encode(solver!.TableOf(target))));
    }

    private static long[] EdgesToHigherIds(Node node, BfsTree tree)
    {
        int[] ports = [.. Enumerable.Range(0, node.Degree).Where(port => tree.NeighbourIds[port] > node.Id)];
        var own = node.Local.OutWeights is null
            ? LocalInput.None
            : new([.. ports.Select(node.OutWeight)], [.. ports.Select(node.InWeight)], node.LoopWeight, []);
        return own.Encode([.. ports.Select(port => tree.NeighbourIds[port])]);
    }
}
