using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>Everything sent in one round, stored at the sender: a broadcast once, and a single message under its port.</summary>
internal sealed class Mailbag(int senders)
{
    /// <summary>One cell per sender and then, from the first single message on, one per port.</summary>
    public CellTable Cells = new(senders);

    public readonly int[] Broadcasters = new int[senders];
    public int BroadcasterCount;

    /// <summary>The messages that the broadcasts amount to.</summary>
    public int Deliveries;

    /// <summary>The cells of the single messages.</summary>
    public CellRun[] Runs = [];
    public int RunCount;
    public int SingleCount;

    public bool IsEmpty => Deliveries == 0 && SingleCount == 0;

    public void AllowSingles(int ports) => Cells.Resize(senders + ports);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSingle(int cell)
    {
        if (RunCount == Runs.Length) Array.Resize(ref Runs, Math.Max(8, 2 * RunCount));
        Runs[RunCount++] = new() { Start = cell, End = cell + 1 };
        SingleCount++;
    }

    public void ExtendLastRun(int cells)
    {
        Runs[RunCount - 1].End += cells;
        SingleCount += cells;
    }

    public void Clear()
    {
        var extents = Cells.Extents;
        if (ClearsAtOnce(BroadcasterCount, senders)) Array.Clear(extents, 0, senders);
        else foreach (var cell in Broadcasters.AsSpan(0, BroadcasterCount)) extents[cell] = default;
        if (ClearsAtOnce(SingleCount, extents.Length - senders)) Array.Clear(extents, senders, extents.Length - senders);
        else foreach (var run in Runs.AsSpan(0, RunCount)) for (var cell = run.Start; cell < run.End; cell++) extents[cell] = default;
        (Cells.WordsUsed, BroadcasterCount, Deliveries, RunCount, SingleCount) = (0, 0, 0, 0, 0);
    }

    private static bool ClearsAtOnce(int used, int cells) => used > 16 + cells / 4;
}

/// <summary>The consecutive cells from a start up to an end.</summary>
internal struct CellRun
{
    public int Start, End;
}
