using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CongestVerify;

// Sending and booking. A message of one word has a short path, which opens only after the full path has made every check
// and entry that the two share; anything unusual falls back to the full path, which also words the breach.
internal sealed partial class Mesh
{
    /// <summary>The turn in which a node last used a single port, which then rules out a broadcast.</summary>
    private long singleTurn = -1;

    /// <summary>The stage in which somebody has broadcast in this round.</summary>
    private StageTally? openBroadcasts;

    /// <summary>Takes an outsider's broadcast, for the next step to deliver.</summary>
    public void HandIn(int outsider, ReadOnlySpan<long> message)
    {
        if (outgoing.Cells[outsider].Length != 0) throw new InvalidOperationException("Two broadcasts of one node arrived in one phase.");
        outgoing.Cells[outsider].Write(message, ref outgoing.Words, ref outgoing.WordsUsed);
        List(outgoing, outsider, wiring.Degree(outsider));
    }

    public override void Broadcast(BroadcastNode node, ReadOnlySpan<long> message, int size)
    {
        var bag = outgoing;
        ref var cell = ref bag.Cells[node.Index];
        if (cell.Length != 0 || singleTurn == Turn) throw SecondMessage(node, FirstUsedPort(node), size);
        cell.Write(message, ref bag.Words, ref bag.WordsUsed);
        List(bag, node.Index, node.Degree);
        if (!isNetwork || node.Degree == 0) return;

        var tally = Book(node, node.Degree, size);
        if (tally.BroadcastsByNode.Length == 0) tally.BroadcastsByNode = new long[senders];
        tally.BroadcastsByNode[node.Index]++;
        if (openBroadcasts != tally && Observer is null) openBroadcasts = tally;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryBroadcastWord(BroadcastNode node, long value)
    {
        var (tally, role, index, bag) = (node.Tally, node.Role, node.Index, outgoing);
        if (tally != openBroadcasts || index != Running || (ulong)value >= role.OneWordBelow || singleTurn == Turn) return false;
        ref var cell = ref At(bag.Cells, index);
        if (cell.Length != 0) return false;
        cell.First = value;
        cell.Length = 1;
        var degree = node.Degree;
        List(bag, index, degree);
        At(tally.BroadcastsByNode, index)++;
        tally.Messages += degree;
        if (role.CountsBroadcasts) tally.ProgramBroadcasts++;
        return true;
    }

    public override void Send(BroadcastNode node, int port, ReadOnlySpan<long> message, int size)
    {
        var (bag, first) = (outgoing, node.FirstSlot);
        if (bag.Singles.Length == 0) bag.AllowSingles(wiring.FarSlotByPort.Length);
        ref var cell = ref bag.Cells[senders + first + port];
        if (cell.Length != 0 || bag.Cells[node.Index].Length != 0) throw SecondMessage(node, port, size);
        cell.Write(message, ref bag.Words, ref bag.WordsUsed);
        bag.Singles[bag.SingleCount++] = senders + first + port;
        singleTurn = Turn;

        var tally = Book(node, 1, size);
        if (tally.SendsByPort.Length == 0) tally.SendsByPort = new long[wiring.FarSlotByPort.Length];
        tally.SendsByPort[first + port]++;
        if (Observer is null) OpenSender = node.Index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySendWord(BroadcastNode node, int port, long value)
    {
        if (node.Index != OpenSender || (uint)port >= (uint)node.Degree || (ulong)value >= node.Role.OneWordBelow) return false;
        var (bag, tally, entry) = (outgoing, node.Tally, node.FirstSlot + port);
        var index = senders + entry;
        ref var cell = ref At(bag.Cells, index);
        if (cell.Length != 0) return false;
        cell.First = value;
        cell.Length = 1;
        At(bag.Singles, bag.SingleCount++) = index;
        At(tally.SendsByPort, entry)++;
        tally.Messages++;
        return true;
    }

    public override bool HasSent(BroadcastNode node, int port) =>
        outgoing.Cells[node.Index].Length != 0 || (singleTurn == Turn && outgoing.Cells[senders + node.FirstSlot + port].Length != 0);

    /// <summary>An element with no bounds check, for indices that the wiring or a model check has already confined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] array, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void List(Mailbag bag, int broadcaster, int degree)
    {
        At(bag.Broadcasters, bag.BroadcasterCount++) = broadcaster;
        bag.Deliveries += degree;
    }

    private int FirstUsedPort(BroadcastNode node) => singleTurn == Turn ? Enumerable.Range(0, node.Degree).First(port => HasSent(node, port)) : AllPorts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StageTally Book(BroadcastNode node, int messages, int size)
    {
        var tally = node.Tally;
        tally.Messages += messages;
        tally.FurtherWords += (long)messages * (size - 1);
        if (size > tally.WidestWords) tally.WidestWords = size;
        if (tally.LastRound != Round) (tally.FirstRound, tally.LastRound) = (tally.FirstRound < 0 ? Round : tally.FirstRound, Round);
        return tally;
    }
}
