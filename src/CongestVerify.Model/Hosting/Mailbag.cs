namespace CongestVerify;

/// <summary>Everything sent in one round. A broadcast is stored once, at its sender; a single message, in its receiver's slot.</summary>
internal sealed class Mailbag(int senders, int slots)
{
    /// <summary>One cell per sender, then, from the first single message on, one per slot.</summary>
    public Cell[] Cells = new Cell[senders];
    public long[] Words = [];
    public int WordsUsed;

    /// <summary>One bit per slot that has something to read.</summary>
    public readonly ulong[] Filled = new ulong[(slots >> 6) + 1];

    public readonly int[] Broadcasters = new int[senders];
    public int BroadcasterCount;

    /// <summary>The messages that the broadcasts amount to.</summary>
    public int Deliveries;
    public bool HasSingles;

    public bool IsEmpty => Deliveries == 0 && !HasSingles;

    public bool IsFilled(int slot) => (Filled[slot >> 6] & (1UL << slot)) != 0;

    public void AllowSingles()
    {
        if (Cells.Length == senders) Array.Resize(ref Cells, senders + slots);
        HasSingles = true;
    }

    /// <summary>Forgets the round. Reading an inbox has already cleared its bits.</summary>
    public void Clear()
    {
        if (BroadcasterCount > senders / 4) Array.Clear(Cells, 0, senders);
        else foreach (var sender in Broadcasters.AsSpan(0, BroadcasterCount)) Cells[sender].Length = 0;
        (WordsUsed, BroadcasterCount, Deliveries, HasSingles) = (0, 0, 0, false);
    }
}
