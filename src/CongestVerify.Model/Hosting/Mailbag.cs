namespace CongestVerify;

/// <summary>Everything sent in one round, stored at the sender: a broadcast once, and a single message under its port.</summary>
internal sealed class Mailbag(int senders)
{
    /// <summary>One cell per sender and then, from the first single message on, one per port.</summary>
    public Cell[] Cells = new Cell[senders];
    public long[] Words = [];
    public int WordsUsed;

    public readonly int[] Broadcasters = new int[senders];
    public int BroadcasterCount;

    /// <summary>The messages that the broadcasts amount to.</summary>
    public int Deliveries;

    /// <summary>The cells of the single messages.</summary>
    public int[] Singles = [];
    public int SingleCount;

    public bool IsEmpty => Deliveries == 0 && SingleCount == 0;

    public void AllowSingles(int ports)
    {
        Array.Resize(ref Cells, senders + ports);
        Singles = new int[ports];
    }

    public void Clear()
    {
        Clear(Broadcasters.AsSpan(0, BroadcasterCount), 0, senders);
        Clear(Singles.AsSpan(0, SingleCount), senders, Singles.Length);
        (WordsUsed, BroadcasterCount, Deliveries, SingleCount) = (0, 0, 0, 0);
    }

    private void Clear(ReadOnlySpan<int> used, int start, int length)
    {
        if (used.Length > 16 + length / 4) Array.Clear(Cells, start, length);
        else foreach (var cell in used) Cells[cell].Length = 0;
    }
}
