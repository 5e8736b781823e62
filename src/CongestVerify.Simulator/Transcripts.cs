namespace CongestVerify;

/// <summary>What a program did at one node: sent a message, heard one, woke with nothing to read, or returned.</summary>
internal enum Deed
{
    Woke,
    Heard,
    Sent,
    Returned,
}

/// <summary>One line of a transcript. The port is −1 for a broadcast, a merged value and a deed with no message.</summary>
internal readonly record struct TranscriptEntry(long Round, Deed Deed, int Port, long[] Values)
{
    public bool Equals(TranscriptEntry other) => (Round, Deed, Port) == (other.Round, other.Deed, other.Port) && Values.AsSpan().SequenceEqual(other.Values);

    public override int GetHashCode() => HashCode.Combine(Round, Deed, Port, Values.Length);

    public override string ToString() => Deed switch
    {
        Deed.Woke => $"woke in round {Round} and heard nothing",
        Deed.Heard => $"heard [{string.Join(' ', Values)}]{(Port < 0 ? "" : $" on port {Port}")} in round {Round}",
        Deed.Sent => $"{(Port < 0 ? "broadcast" : $"sent on port {Port}")} [{string.Join(' ', Values)}] in round {Round}",
        _ => $"returned in round {Round}",
    };
}

/// <summary>Where two runs of one program first part. A null entry means that the transcript had ended.</summary>
internal sealed record TranscriptDifference(long NodeId, long Round, TranscriptEntry? Expected, TranscriptEntry? Actual)
{
    public override string ToString() => $"should have {Expected?.ToString() ?? "done nothing more"}, but {Actual?.ToString() ?? "did nothing more"}";
}

/// <summary>
/// Records each node's history in the program of one name, wherever it is hosted, in that program's own rounds.
/// Equal inputs, coins and transcripts mean equal states, which an async method does not show.
/// </summary>
internal sealed class Transcripts(string program, long? instance = null) : Observer
{
    private readonly SortedDictionary<long, List<TranscriptEntry>> byNode = [];

    public IEnumerable<long> NodeIds => byNode.Keys;

    public IReadOnlyList<TranscriptEntry> Of(long nodeId) => byNode.GetValueOrDefault(nodeId) ?? [];

    /// <summary>The earliest point at which these transcripts depart from the expected ones, or null.</summary>
    public TranscriptDifference? FirstDifferenceFrom(Transcripts expected) =>
        NodeIds.Union(expected.NodeIds).Select(id => Compare(id, expected.Of(id), Of(id))).OfType<TranscriptDifference>().MinBy(difference => difference.Round);

    public override void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message) => History(node)?.Add(new(node.Round, Deed.Sent, port, message.ToArray()));

    public override void Woke(BroadcastNode node, Inbox inbox)
    {
        if (History(node) is not { } history) return;
        if (inbox.IsEmpty) history.Add(new(node.Round, Deed.Woke, -1, []));
        foreach (var message in inbox) history.Add(new(node.Round, Deed.Heard, message.Port, message.Values.ToArray()));
    }

    public override void Returned(BroadcastNode node) => History(node)?.Add(new(node.Round, Deed.Returned, -1, []));

    private static TranscriptDifference? Compare(long id, IReadOnlyList<TranscriptEntry> expected, IReadOnlyList<TranscriptEntry> actual)
    {
        for (var i = 0; i < Math.Max(expected.Count, actual.Count); i++)
        {
            TranscriptEntry? wanted = i < expected.Count ? expected[i] : null, got = i < actual.Count ? actual[i] : null;
            if (wanted != got) return new(id, Math.Min(wanted?.Round ?? long.MaxValue, got?.Round ?? long.MaxValue), wanted, got);
        }
        return null;
    }

    private List<TranscriptEntry>? History(BroadcastNode node)
    {
        if (node.Role.Program != program || (instance is { } only && node.Role.Instance != only)) return null;
        if (!byNode.TryGetValue(node.Id, out var history)) byNode[node.Id] = history = [];
        return history;
    }
}
