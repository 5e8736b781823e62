namespace CongestVerify;

/// <summary>The rounds in which sleeping nodes wake. Nodes tend to share a deadline, so they are kept in one list per round.</summary>
internal sealed class Timers(BroadcastNode[] nodes)
{
    private readonly long[] lastSet = new long[nodes.Length];
    private readonly Dictionary<long, List<int>> sleepers = [];
    private readonly PriorityQueue<List<int>, long> rounds = new();
    private readonly Stack<List<int>> spare = [];
    private long recentRound = -1;
    private List<int>? recent;

    public void Set(int node, long round)
    {
        if (lastSet[node] == round) return;
        lastSet[node] = round;
        if (round != recentRound)
        {
            if (!sleepers.TryGetValue(round, out recent))
            {
                sleepers[round] = recent = spare.Count > 0 ? spare.Pop() : [];
                rounds.Enqueue(recent, round);
            }
            recentRound = round;
        }
        recent!.Add(node);
    }

    /// <summary>The earliest round that some node still waits for. Entries of nodes that have changed their minds are dropped.</summary>
    public long Earliest()
    {
        while (rounds.TryPeek(out var list, out var round))
        {
            while (list.Count > 0)
            {
                var node = list[^1];
                if (nodes[node].WakeRound == round) return round;
                if (lastSet[node] == round) lastSet[node] = 0;
                list.RemoveAt(list.Count - 1);
            }
            Drop();
        }
        return Wire.Never;
    }

    /// <summary>Adds the nodes that asked to wake by this round to the agenda.</summary>
    public void Expire(long round, Agenda agenda)
    {
        while (rounds.TryPeek(out var list, out var due) && due <= round)
        {
            foreach (var node in list)
            {
                if (nodes[node].WakeRound == round) agenda.Add(node);
            }
            Drop();
        }
    }

    private void Drop()
    {
        rounds.TryDequeue(out var list, out var round);
        sleepers.Remove(round);
        if (round == recentRound) recentRound = -1;
        list!.Clear();
        spare.Push(list);
    }
}
