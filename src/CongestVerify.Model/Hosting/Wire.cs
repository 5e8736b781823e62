using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>Where a node's messages go and come from: the network, or a host that stands in for it.</summary>
internal abstract class Wire(RunContext context, bool keepsStages)
{
    public const int AllPorts = -1;
    public const long Never = long.MaxValue;

    public readonly RunContext Context = context;
    public readonly Observer? Observer = context.Observer;

    /// <summary>Whether the stage that a node names reaches the ledger; a host that repacks messages books them under its own.</summary>
    public readonly bool KeepsStages = keepsStages;

    public long Round;

    /// <summary>Counts the times that any node has run, and so tells a stale inbox from the current one.</summary>
    public long Turn;

    /// <summary>The index of the node whose turn it is.</summary>
    public int Running = -1;

    public Streak Streak = new();

    // The running node's inbox: its i-th message is Cells[InboxCells[InboxStart + i]] and came through InboxPorts[InboxStart + i].
    public Cell[] Cells = [];
    public long[] Words = [];
    public int[] InboxCells = [];
    public int[] InboxPorts = [];
    public int InboxStart;
    public int InboxCount;

    /// <summary>Whether messages on this wire cross the edges of the graph.</summary>
    public virtual bool IsNetwork => false;

    public static string Describe(int port) => port == AllPorts ? "all its ports" : $"port {port}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BeginTurn(int node)
    {
        Turn++;
        Running = node;
        Streak.Sender = -1;
    }

    public abstract void Broadcast(BroadcastNode node, ReadOnlySpan<long> message, int size);

    public abstract void Send(BroadcastNode node, int port, ReadOnlySpan<long> message, int size);

    public abstract bool HasSent(BroadcastNode node, int port);

    protected static RunException SecondMessage(BroadcastNode node, int port, int size) => node.Fail(FailureKind.Breach,
        $"sent a second message, of {size * node.WordBits} bits, on {Describe(port)}; one message of up to {node.Role.BandwidthBits} bits is allowed per port and round");
}

/// <summary>One message. Its first integer is held inline, since that is often all there is and usually all that is read.</summary>
internal struct Cell
{
    public long First;
    public int Offset;

    /// <summary>Zero where there is no message.</summary>
    public int Length;

    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<long> Read(long[] words) => Length == 1 ? new ReadOnlySpan<long>(in First) : words.AsSpan(Offset, Length);

    /// <summary>Stores a message, appending it to a growing array unless it fits inline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<long> message, ref long[] words, ref int used)
    {
        First = message[0];
        Length = message.Length;
        if (message.Length == 1) return;

        // The cell is only written, so the processor need not wait for it to reach the cache.
        var offset = used;
        (Offset, used) = (offset, offset + message.Length);
        if (used > words.Length) Array.Resize(ref words, Math.Max(64, 2 * used));
        var stored = words.AsSpan(offset, message.Length);
        for (var i = 0; i < stored.Length; i++) stored[i] = message[i];
    }
}
