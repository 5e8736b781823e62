namespace CongestVerify.Algorithms;

/// <summary>Runs an aggregation-based program with no clusters: every broadcast crosses every edge, and the receiver merges.</summary>
internal static class PlainAggregation
{
    public static async NodeTask<T> Run<T>(BroadcastNode node, AggregateProgram<T> program)
    {
        // Pieces end between integers, so each but the last may fall short of the bandwidth by one word less than the widest integer.
        var surelyCarried = Math.Max(1, node.Bandwidth - (node.WordsOf(long.MinValue) - 1));
        var extraPieces = (Math.Max(0, program.SentWords - node.Bandwidth) + surelyCarried - 1) / surelyCarried;
        var clock = new PhaseClock(node.Round, 1 + extraPieces);
        var guest = program.GuestAt(node, node.Role.Known);
        var merged = new Merger(program.Aggregate);
        SortedDictionary<int, List<long>> pieces = [];
        ReadOnlyMemory<long> unsent = default;
        while (true)
        {
            if (clock.IsBoundary(node.Round))
            {
                foreach (var whole in pieces.Values) merged.Add(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(whole));
                pieces.Clear();
                if (!merged.IsEmpty) guest.Deliver(Wire.AllPorts, merged.Take(node));
                unsent = guest.Step(clock.PhaseAt(node.Round)) is { SentCount: > 0 } mail ? mail.Sent(0).ToArray() : [];
            }
            if (!unsent.IsEmpty) unsent = unsent[BroadcastPiece(node, unsent.Span)..];
            if (guest.HasReturned && unsent.IsEmpty) return guest.Output;

            var wake = !unsent.IsEmpty ? node.Round + 1 : clock.StartOf(pieces.Count > 0 ? clock.PhaseAt(node.Round) + 1 : guest.WakeRound);
            foreach (var message in await node.NextMessages(wake))
            {
                if (extraPieces == 0) merged.Add(message.Values);
                else if (!pieces.TryAdd(message.Port, [.. message.Values])) pieces[message.Port].AddRange(message.Values);
            }
        }
    }

    private static int BroadcastPiece(BroadcastNode node, ReadOnlySpan<long> rest)
    {
        var (length, words) = (1, node.WordsOf(rest[0]));
        while (length < rest.Length && (words += node.WordsOf(rest[length])) <= node.Bandwidth) length++;
        node.Broadcast(rest[..length]);
        return length;
    }
}
