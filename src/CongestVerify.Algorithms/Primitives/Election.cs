namespace CongestVerify.Algorithms;

/// <summary>
/// Elects a leader, builds its BFS tree and counts the nodes, in BCONGEST, within 3H + 3 rounds for a tree of height H.
/// Every node floods a key, larger keys swallow smaller ones, and only the largest key's echo can complete.
/// </summary>
public static class Election
{
    private const long Wave = 0, Done = 1, Finish = 2;
    private const int LongestStreak = 62;

    /// <summary>All nodes must call this in the same round, and all return in the same round.</summary>
    public static async NodeTask<BfsTree> Run(BroadcastNode node)
    {
        using var stage = node.Stage(Stages.Election);
        var start = node.Round;

        // A streak of heads needs no n, and keeps the expected number of keys that a node adopts logarithmic for any IDs.
        var candidate = new Candidate(node, node.Coins.Geometric(0.5, LongestStreak, "election.key"));
        candidate.Announce();
        while (!candidate.IsFinished)
        {
            var inbox = await (candidate.MayReport ? node.NextRound() : node.NextMessages());
            candidate.Read(inbox, (int)(node.Round - start));
        }

        var tree = candidate.Tree();
        if (tree.ChildPorts.Count > 0) node.Broadcast(Finish, tree.NodeCount, tree.Height, tree.MaxDegree);
        await node.SleepUntil(node.Round + tree.Height - tree.Depth);
        return tree;
    }

    /// <summary>A node's part in the wave of the largest key that it has seen.</summary>
    private sealed class Candidate(BroadcastNode node, long ownStreak)
    {
        private readonly long[] neighbourIds = new long[node.Degree];
        private List<(int Port, int Size)>? reports;
        private (long Streak, long Id) key = (ownStreak, node.Id);
        private int? parentPort;
        private int depth, announcements, children, size, height, maxDegree;
        private bool hasReported;

        public bool IsFinished { get; private set; }

        public bool MayReport => !hasReported && announcements == node.Degree && children == (reports?.Count ?? 0);

        private long ParentId => parentPort is { } port ? neighbourIds[port] : 0;

        public void Announce()
        {
            (announcements, children, size, height, maxDegree, hasReported) = (0, 0, 1, depth, node.Degree, false);
            reports?.Clear();
            if (node.Degree == 0) IsFinished = true;
            else node.Broadcast(Wave, key.Streak, key.Id, node.Id, ParentId);
        }

        public void Read(Inbox inbox, int round)
        {
            var adopted = Adopt(inbox, round);
            foreach (var message in inbox)
            {
                if (message[0] == Finish)
                {
                    (size, height, maxDegree, IsFinished) = ((int)message[1], (int)message[2], (int)message[3], true);
                    return;
                }
                if (message[2] != key.Id) continue;
                if (message[0] == Wave)
                {
                    announcements++;
                    if (message[4] == node.Id) children++;
                }
                else if (message[1] == node.Id)
                {
                    (reports ??= []).Add((message.Port, (int)message[3]));
                    (size, height, maxDegree) = (size + (int)message[3], Math.Max(height, (int)message[4]), Math.Max(maxDegree, (int)message[5]));
                }
            }
            if (adopted || !MayReport) return;
            hasReported = true;
            if (parentPort is null) IsFinished = true;
            else node.Broadcast(Done, ParentId, key.Id, size, height, maxDegree);
        }

        public BfsTree Tree()
        {
            int[] ports = reports is null ? [] : new int[reports.Count], sizes = reports is null ? [] : new int[reports.Count];
            for (var i = 0; i < ports.Length; i++) (ports[i], sizes[i]) = reports![i];
            return new(parentPort, ports, sizes, key.Id, depth, height, new(size, maxDegree, Math.Min(2 * height, size - 1), neighbourIds));
        }

        private bool Adopt(Inbox inbox, int round)
        {
            var before = key.Id;
            foreach (var message in inbox)
            {
                if (message[0] != Wave) continue;
                neighbourIds[message.Port] = message[3];
                if (message[1] > key.Streak || (message[1] == key.Streak && message[2] > key.Id)) (key, parentPort) = ((message[1], message[2]), message.Port);
            }
            if (key.Id == before) return false;

            // The winning wave is never held up, so its arrival time is the distance from the leader.
            depth = round;
            Announce();
            return true;
        }
    }
}
