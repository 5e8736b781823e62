using CongestVerify.Algorithms;

namespace CongestVerify.Specs.Errata;

/// <summary>
/// One phase of Section 2.2 as written, for a guest whose nodes broadcast their one-word input if they have one. The message crosses
/// an F edge bare. In the paper's favour, it then climbs with the ID of the member that received it.
/// </summary>
internal static class LiteralLdcPhase
{
    /// <summary>Each node outputs its cluster. What a centre has learnt by the end is its transcript.</summary>
    public static CongestProgram<LdcCluster> Program { get; } = Hosts.AfterElection(Run) with { Name = "LDC phase as written" };

    private static async NodeTask<LdcCluster> Run(Node node, BfsTree tree)
    {
        var cluster = await Ldc.Decompose(node, tree.NodeCount);
        Gathering gathering;
        using (node.Stage(Stages.Gathering))
        {
            long[] record =
            [
                node.Input.IsEmpty ? 0 : node.Input[0],
                cluster.OwnedPorts.Count,
                .. cluster.OwnedPorts.Select(port => tree.NeighbourIds[port]),
                .. tree.NeighbourIds,
            ];
            gathering = await Upcast.Run(node, tree, cluster, record);
        }

        using var stage = node.Stage(Stages.Simulation);
        var stepLength = (long)tree.NodeCount * (tree.MaxDegree + 1);
        var arrived = await Send(node, tree, gathering, node.Round + stepLength);

        var queue = new SendQueue(node);
        void Climb(ReadOnlySpan<long> message)
        {
            if (cluster.ParentPort is { } parent) queue.Enqueue(parent, message);
        }
        foreach (var message in arrived) Climb([node.Id, message]);
        await Relay(node, queue, node.Round + stepLength, message => Climb(message.Values));
        return cluster;
    }

    /// <summary>The first step: each message descends to its sender and crosses alone. Gives those that came in.</summary>
    private static async NodeTask<List<long>> Send(Node node, BfsTree tree, Gathering gathering, long end)
    {
        var queue = new SendQueue(node);
        void Descend(long member, long farEnd, long message)
        {
            if (member == node.Id) queue.Enqueue(tree.Known.NeighbourIds.IndexOf(farEnd), message);
            else queue.Enqueue(gathering.Routes[member], member, farEnd, message);
        }
        foreach (var (member, record) in gathering.Records.Where(member => member.Value[0] != 0))
        {
            foreach (var farEnd in record.AsSpan(2, (int)record[1])) Descend(member, farEnd, record[0]);
        }

        List<long> arrived = [];
        await Relay(node, queue, end, message =>
        {
            if (message.Length == 1) arrived.Add(message[0]);
            else Descend(message[0], message[1], message[2]);
        });
        return arrived;
    }

    private static async NodeTask Relay(Node node, SendQueue queue, long end, Action<Message> read)
    {
        while (node.Round < end)
        {
            queue.Flush();
            foreach (var message in await node.NextMessages(queue.IsEmpty ? end : node.Round + 1)) read(message);
        }
    }
}
