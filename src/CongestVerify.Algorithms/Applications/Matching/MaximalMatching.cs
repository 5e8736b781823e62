using System.Numerics;

namespace CongestVerify.Algorithms;

/// <summary>A maximal matching after Israeli and Itai: a coin decides who proposes, and the others accept one proposal each.</summary>
internal static class MaximalMatching
{
    public const string Stage = "maximal matching";
    public const string ProposeCoin = "matching.propose", TargetCoin = "matching.target";

    private const int RoundsPerAttempt = 3;

    /// <summary>All nodes must call this in the same round, and all return in the same round.</summary>
    public static async NodeTask<bool> IsMatched(BroadcastNode node, BfsTree tree)
    {
        using var stage = node.Stage(Stage);
        var attempts = 2 * (BitOperations.Log2((uint)tree.NodeCount) + 1);
        List<int> freePorts = [.. Enumerable.Range(0, node.Degree)];
        var isMatched = false;
        do
        {
            var end = node.Round + RoundsPerAttempt * attempts;
            while (node.Round < end && !isMatched && freePorts.Count > 0) isMatched = await Attempt(node, tree, freePorts);
            await node.SleepUntil(end);
        }
        while (await Alarm.Rings(node, !isMatched && freePorts.Count > 0, tree.DiameterBound));
        return isMatched;
    }

    /// <summary>A proposal, an acceptance and the proposer's confirmation. Whoever sends either of the last two is taken.</summary>
    private static async NodeTask<bool> Attempt(BroadcastNode node, BfsTree tree, List<int> freePorts)
    {
        var proposes = node.Coins.Flip(0.5, ProposeCoin);
        if (proposes) node.Broadcast(tree.NeighbourIds[freePorts[(int)node.Coins.Below(freePorts.Count, TargetCoin)]]);

        var suitor = PortNaming(node.Id, await node.NextRound());
        var accepts = !proposes && suitor is not null;
        if (accepts) node.Broadcast(tree.NeighbourIds[suitor!.Value]);

        var acceptances = await node.NextRound();
        var isAccepted = PortNaming(node.Id, acceptances) is not null;
        if (isAccepted) node.Broadcast(1);
        HashSet<int> taken = [.. acceptances.Select(message => message.Port)];

        taken.UnionWith((await node.NextRound()).Select(message => message.Port));
        freePorts.RemoveAll(taken.Contains);
        return accepts || isAccepted;
    }

    private static int? PortNaming(long id, Inbox inbox)
    {
        foreach (var message in inbox)
        {
            if (message[0] == id) return message.Port;
        }
        return null;
    }
}
