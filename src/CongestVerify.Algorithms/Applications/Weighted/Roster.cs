namespace CongestVerify.Algorithms;

/// <summary>Gives all nodes the same random order of all IDs, for n² broadcasts. Its prefixes are nested samples of known sizes.</summary>
internal static class Roster
{
    public const string KeyCoin = "apsp.key";

    /// <summary>The IDs by rank. Flooding n items through queues ends within n + D rounds, in whatever order they are sent.</summary>
    public static async NodeTask<long[]> Draw(BroadcastNode node)
    {
        using var stage = node.Stage(WeightedApsp.RosterStage);
        var n = node.NodeCount;
        var end = node.Round + n + node.DiameterBound;
        var seen = new BfsEntries(n, keepsParents: false);
        List<(long Key, long Id)> arrived = new(n) { (node.Coins.Rank(n, KeyCoin), node.Id) };
        seen.TryAdd(node.Id, 0, 0);
        for (var sent = 0; node.Round < end;)
        {
            if (sent < arrived.Count) node.Broadcast(arrived[sent].Id, arrived[sent++].Key);
            Read(await node.NextMessages(sent < arrived.Count ? node.Round + 1 : end), seen, arrived);
        }
        arrived.Sort();
        return [.. arrived.Select(entry => entry.Id)];
    }

    private static void Read(Inbox inbox, BfsEntries seen, List<(long, long)> arrived)
    {
        foreach (var message in inbox)
        {
            if (seen.IsRecent(message[0]) || !seen.TryAdd(message[0], 0, 0)) continue;
            arrived.Add((message[1], message[0]));
        }
    }
}
