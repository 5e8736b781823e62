using System.Runtime.InteropServices;

namespace CongestVerify.Algorithms;

/// <summary>
/// The BFSs of Theorem 1.4 as an aggregation-based program, one step a round. A summary lists (source, distance, sender) in order
/// of source, and a merge keeps the least entry of each source. It is short only because of the random delays.
/// </summary>
internal static class MultiBfs
{
    public const string Name = "multi-BFS";

    private const int EntryLength = 3;

    public static AggregateProgram<DistanceTable> Program(BfsBatch batch, Func<BroadcastNode, bool> isSource) =>
        new(Summaries(batch.MostHeard), node => Run(node, batch, isSource(node))) { Name = Name, Words = EntryLength * batch.MostSent, Output = DistanceTable.Codec };

    public static Aggregate Summaries(int mostSources) => new(EntryLength * mostSources, LeastPerSource);

    private static async NodeTask<DistanceTable> Run(BroadcastNode node, BfsBatch batch, bool isSource)
    {
        var ownStart = isSource ? batch.DrawDelay(node) : Wire.Never;
        var reached = new BfsEntries(batch.Sources, keepsParents: true);
        if (isSource) reached.TryAdd(node.Id, 0, 0);
        List<long> due = [];
        while (node.Round < batch.Steps)
        {
            if (node.Round == ownStart) InsertOwn(due, node.Id);
            if (due.Count > EntryLength * batch.MostSent) throw batch.Overflow(node, due.Count / EntryLength);
            if (due.Count > 0) node.Broadcast(CollectionsMarshal.AsSpan(due));
            due.Clear();
            foreach (var summary in await node.NextMessages(ownStart > node.Round ? Math.Min(ownStart, batch.Steps) : batch.Steps))
            {
                for (var i = 0; i < summary.Length; i += EntryLength)
                {
                    if (reached.IsRecent(summary[i]) || !reached.TryAdd(summary[i], summary[i + 1] + 1, summary[i + 2])) continue;
                    if (summary[i + 1] + 1 < batch.Depth) due.AddRange(summary[i], summary[i + 1] + 1, node.Id);
                }
            }
        }
        return reached.ToTable();
    }

    private static void InsertOwn(List<long> due, long id)
    {
        var at = 0;
        while (at < due.Count && due[at] < id) at += EntryLength;
        due.InsertRange(at, id, 0, id);
    }

    private static int LeastPerSource(ReadOnlySpan<long> left, ReadOnlySpan<long> right, Span<long> merged)
    {
        int l = 0, r = 0, length = 0;
        while (l < left.Length || r < right.Length)
        {
            var order = l == left.Length ? 1 : r == right.Length ? -1 : left[l].CompareTo(right[r]);
            var leftWins = order < 0 || (order == 0 && (left[l + 1] != right[r + 1] ? left[l + 1] < right[r + 1] : left[l + 2] <= right[r + 2]));
            var entry = leftWins ? left[l..] : right[r..];
            (merged[length], merged[length + 1], merged[length + 2]) = (entry[0], entry[1], entry[2]);
            length += EntryLength;
            if (order <= 0) l += EntryLength;
            if (order >= 0) r += EntryLength;
        }
        return length;
    }
}
