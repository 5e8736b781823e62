using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CongestVerify;

// Sending and booking. Each checked message opens a streak: one-word messages from the following ports of that node, or broadcasts
// from the following nodes, then need fewer checks and are booked together. Anything else takes the full path, which words the breach.
internal sealed partial class Mesh
{
    /// <summary>The turn in which a node last used a single port, which then rules out a broadcast.</summary>
    private long singleTurn = -1;

    /// <summary>The first cell of the open streak that has not been booked.</summary>
    private int streakStart;

    /// <summary>Takes an outsider's broadcast, for the next step to deliver.</summary>
    public void HandIn(int outsider, ReadOnlySpan<long> message)
    {
        if (outgoing.Cells[outsider].Length != 0) throw new InvalidOperationException("Two broadcasts of one node arrived in one phase.");
        Store(outsider, wiring.Degree(outsider), message);
    }

    public override void Broadcast(BroadcastNode node, ReadOnlySpan<long> message, int size)
    {
        if (outgoing.Cells[node.Index].Length != 0 || singleTurn == Turn) throw SecondMessage(node, FirstUsedPort(node), size);
        CloseStreak();
        Store(node.Index, node.Degree, message);
        if (!isNetwork || node.Degree == 0) return;

        var tally = Book(node, node.Degree, size);
        if (tally.BroadcastsByNode.Length == 0) tally.BroadcastsByNode = new long[senders];
        tally.BroadcastsByNode[node.Index]++;
        if (size == 1) OpenStreak(node, node.Index + 1);
    }

    public override void Send(BroadcastNode node, int port, ReadOnlySpan<long> message, int size)
    {
        var (bag, entry) = (outgoing, node.FirstSlot + port);
        if (bag.Singles.Length == 0) bag.AllowSingles(wiring.FarSlotByPort.Length);
        ref var cell = ref bag.Cells[senders + entry];
        if (cell.Length != 0 || bag.Cells[node.Index].Length != 0) throw SecondMessage(node, port, size);
        cell.Write(message, ref bag.Words, ref bag.WordsUsed);
        var mayLead = size == 1 && singleTurn != Turn;
        singleTurn = Turn;
        if (mayLead && entry > 0 && Streak.NextCell == senders + entry && Streak.Tally == node.Tally)
        {
            // The ports of consecutive nodes have consecutive cells, so this node carries the streak on.
            (Streak.NextCell, Streak.Sender, Streak.PortZero) = (senders + entry + 1, node.Index, senders + node.FirstSlot);
            return;
        }

        CloseStreak();
        bag.Singles[bag.SingleCount++] = senders + entry;
        var tally = Book(node, 1, size);
        if (tally.SendsByPort.Length == 0) tally.SendsByPort = new long[wiring.FarSlotByPort.Length];
        tally.SendsByPort[entry]++;
        if (mayLead) OpenStreak(node, senders + entry + 1);
    }

    public override bool HasSent(BroadcastNode node, int port) =>
        outgoing.Cells[node.Index].Length != 0 || (singleTurn == Turn && outgoing.Cells[senders + node.FirstSlot + port].Length != 0);

    /// <summary>An element with no bounds check, for indices that the wiring has already confined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] array, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    /// <summary>Lists consecutive cells as used, and adds one to the load of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Enter(int firstCell, Span<int> list, Span<long> loads)
    {
        var blocks = MemoryMarshal.Cast<int, Vector128<int>>(list);
        var cells = Vector128.Create(0, 1, 2, 3) + Vector128.Create(firstCell);
        for (var i = 0; i < blocks.Length; i++, cells += Vector128.Create(4)) blocks[i] = cells;
        foreach (ref var pair in MemoryMarshal.Cast<long, Vector128<long>>(loads[..(4 * blocks.Length)])) pair += Vector128<long>.One;
        for (var i = 4 * blocks.Length; i < list.Length; i++) (list[i], loads[i]) = (firstCell + i, loads[i] + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int broadcaster, int degree, ReadOnlySpan<long> message)
    {
        var bag = outgoing;
        bag.Cells[broadcaster].Write(message, ref bag.Words, ref bag.WordsUsed);
        bag.Broadcasters[bag.BroadcasterCount++] = broadcaster;
        bag.Deliveries += degree;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenStreak(BroadcastNode node, int nextCell)
    {
        if (Observer is not null) return;
        (streakStart, Streak.NextCell, Streak.CountsBroadcasts) = (nextCell, nextCell, node.Role.CountsBroadcasts);
        if (Streak.Tally != node.Tally) Streak.Tally = node.Tally;
        if (Streak.Cells != outgoing.Cells) Streak.Cells = outgoing.Cells;
        if (nextCell > senders) (Streak.Sender, Streak.PortZero) = (node.Index, senders + node.FirstSlot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseStreak()
    {
        if (Streak.NextCell > streakStart) BookStreak(streakStart, Streak.NextCell - streakStart);
        (streakStart, Streak.NextCell, Streak.Sender) = (-1, -1, -1);
    }

    private void BookStreak(int start, int length)
    {
        var (bag, tally) = (outgoing, Streak.Tally!);
        if (start > senders)
        {
            Enter(start, bag.Singles.AsSpan(bag.SingleCount, length), tally.SendsByPort.AsSpan(start - senders, length));
            bag.SingleCount += length;
            tally.Messages += length;
            return;
        }
        Enter(start, bag.Broadcasters.AsSpan(bag.BroadcasterCount, length), tally.BroadcastsByNode.AsSpan(start, length));
        var messages = wiring.First[start + length] - wiring.First[start];
        bag.BroadcasterCount += length;
        bag.Deliveries += messages;
        tally.Messages += messages;
        if (Streak.CountsBroadcasts) tally.ProgramBroadcasts += length;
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
