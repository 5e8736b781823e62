using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace CongestVerify;

// Delivery picks the cheapest of three ways to build a round's inboxes. All three give the same inboxes.
internal sealed partial class Mesh
{
    /// <summary>Reading every slot beats marking the filled ones once a message arrives in one slot of this many.</summary>
    private const int ScanFromOneIn = 6;

    /// <summary>So many cells stay in the processor's cache unaided. Beyond that they are fetched so many slots ahead.</summary>
    private const int CachedCells = 32_768, PrefetchDistance = 32;

    /// <summary>Runs a later round, no later than <see cref="NextRound"/> as it stood after the last step.</summary>
    public void Step(long round)
    {
        Round = round;
        (incoming, outgoing, current, next) = (outgoing, incoming, next, current);
        (Cells, InboxCells, InboxPorts, InboxStart) = (incoming.Cells, listedCells, listedPorts, 0);
        timers?.Expire(round, current);
        var mustWalkAll = anyDueAfterWalk;
        (walksAll, anyDueAfterWalk) = (true, false);

        var (broadcast, single, slots) = (incoming.Deliveries, incoming.SingleCount, wiring.SenderBySlot.Length);
        if ((broadcast > 0 && single > 0) || (long)(broadcast + single) * ScanFromOneIn <= slots || LosesMessagesToSleepers)
        {
            DeliverMarked(mustWalkAll);
        }
        else
        {
            incoming.VacateSpares();
            var cellBySlot = single > 0 ? wiring.SingleCellBySlot : wiring.SenderBySlot;
            if (broadcast + single == slots) DeliverEverything(cellBySlot);
            else DeliverScanned(cellBySlot);
        }

        incoming.Clear();
        current.Clear();
        EndRound();
    }

    /// <summary>Every slot is filled, so the wiring itself lists each inbox.</summary>
    private void DeliverEverything(int[] cellBySlot)
    {
        (InboxCells, InboxPorts) = (cellBySlot, wiring.PortBySlot);
        var isFarFromCache = IsFarFromCache();
        foreach (var node in inOrder)
        {
            if (isFarFromCache) Prefetch(Cells.Heads, cellBySlot, node);
            InboxStart = node.FirstSlot;
            Run(node, node.Degree);
        }
    }

    /// <summary>Many slots are filled, so each node that would wake looks at all of its own.</summary>
    private void DeliverScanned(int[] cellBySlot)
    {
        var isFarFromCache = IsFarFromCache();
        foreach (var node in inOrder)
        {
            if (isFarFromCache)
            {
                Prefetch(Cells.Extents, cellBySlot, node);
                Prefetch(Cells.Heads, cellBySlot, node);
            }
            if (node.IsListening || node.WakeRound == Round) Run(node, Scan(cellBySlot.AsSpan(node.FirstSlot, node.Degree), node.FirstSlot));
        }
    }

    private bool IsFarFromCache() => Sse.IsSupported && (incoming.SingleCount > 0 ? Cells.Count : senders) > CachedCells;

    /// <summary>Starts fetching the messages of the nodes that run next, while this one runs.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Prefetch<T>(T[] parts, int[] cellBySlot, Node node)
    {
        var from = Math.Min(node.FirstSlot + PrefetchDistance, cellBySlot.Length);
        ref var cells = ref At(parts, 0);
        foreach (var cell in cellBySlot.AsSpan(from, Math.Min(node.Degree, cellBySlot.Length - from))) Cache.Fetch(ref Unsafe.Add(ref cells, (uint)cell));
    }

    /// <summary>
    /// Scattered nodes have left the cache since they last ran, and fetching them together overlaps the waits. What a method allocates
    /// before its first wait lies just before its frame.
    /// </summary>
    private unsafe void Prefetch(ReadOnlySpan<int> agenda)
    {
        const int CacheLine = 64;
        if (!Sse.IsSupported) return;
        foreach (var index in agenda)
        {
            var frame = members[index].Innermost;
            var address = (byte*)Unsafe.As<Frame?, nint>(ref frame);
            Sse.Prefetch0(address - 3 * CacheLine);
            Sse.Prefetch0(address - 2 * CacheLine);
            Sse.Prefetch0(address - CacheLine);
            Sse.Prefetch0(address);
            Sse.Prefetch0(address + CacheLine);
            Sse.Prefetch0(address + 2 * CacheLine);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Scan(ReadOnlySpan<int> candidates, int firstSlot)
    {
        var ports = wiring.PortBySlot.AsSpan(firstSlot, candidates.Length);
        var (cells, foundCells, foundPorts) = (Cells.Extents, listedCells, listedPorts);
        var count = 0;
        for (var i = 0; i < candidates.Length; i++)
        {
            // Written always and kept only if there is a message: a branch here would be mispredicted half the time.
            var cell = candidates[i];
            At(foundCells, count) = cell;
            At(foundPorts, count) = ports[i];
            count += -At(cells, cell).Form.Code >>> 31;
        }
        return count;
    }

    /// <summary>Few slots are filled, or broadcasts and single messages are mixed, or sleepers lose theirs, so the filled slots are marked.</summary>
    private void DeliverMarked(bool mustWalkAll)
    {
        foreach (var sender in incoming.Broadcasters.AsSpan(0, incoming.BroadcasterCount))
        {
            for (var entry = wiring.First[sender]; entry < wiring.First[sender + 1]; entry++)
            {
                if (wiring.NeighbourByPort[entry] < members.Length) Mark(entry);
            }
        }
        if (incoming.SingleCount > 0) MarkSingles();

        // A long agenda is walked in memory order instead, which suits the cache.
        if (mustWalkAll || current.Count > members.Length / 2)
        {
            walksAll = current.Count > members.Length / 2;
            foreach (var node in inOrder)
            {
                if (current.Contains(node.Index)) Run(node, TakeMarked(node));
                else if (mustWalkAll) Run(node, 0);
            }
            return;
        }
        walksAll = false;
        if (Reversed) current.Nodes.Reverse();
        if (isNetwork && current.Count > 1) Prefetch(current.Nodes);
        foreach (var index in current.Nodes) Run(members[index], TakeMarked(members[index]));
    }

    private void MarkSingles()
    {
        var (ports, cellBySlot) = (wiring.PortBySlot, markedCells ??= new int[wiring.PortBySlot.Length]);
        foreach (var run in incoming.Runs.AsSpan(0, incoming.RunCount))
        {
            for (var (entry, cell) = (run.Start, run.FirstCell); entry < run.End; entry++, cell++)
            {
                Mark(entry);
                var slot = wiring.FarSlotByPort[entry];
                cellBySlot[slot] = cell;
                Cache.Fetch(ref At(ports, slot));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(int entry)
    {
        var slot = wiring.FarSlotByPort[entry];
        marked[slot >> 6] |= 1UL << slot;
        current.Add(wiring.NeighbourByPort[entry]);
    }

    private int TakeMarked(Node node)
    {
        var (from, to) = (node.FirstSlot, node.FirstSlot + node.Degree);
        var isMixed = incoming.SingleCount > 0 && incoming.Deliveries > 0;
        var cellBySlot = incoming.SingleCount > 0 ? markedCells! : wiring.SenderBySlot;
        var (foundCells, foundPorts, ports) = (listedCells, listedPorts, wiring.PortBySlot);
        var count = 0;
        for (var word = from >> 6; word << 6 < to; word++)
        {
            var bits = marked[word];
            if (bits == 0) continue;
            if (word == from >> 6) bits &= ulong.MaxValue << from;
            if (word == to >> 6) bits &= (1UL << to) - 1;
            marked[word] ^= bits;
            for (; bits != 0; bits &= bits - 1)
            {
                var slot = (word << 6) + BitOperations.TrailingZeroCount(bits);
                foundPorts[count] = ports[slot];
                foundCells[count++] = isMixed && Cells.IsFilled(wiring.SenderBySlot[slot]) ? wiring.SenderBySlot[slot] : cellBySlot[slot];
            }
        }
        return LosesMessagesToSleepers && !node.IsListening ? 0 : count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(Node node, int messages)
    {
        if (node.WakeRound != Round && !(node.IsListening && messages > 0)) return;
        InboxCount = messages;
        node.Resume();
        Park(node);
    }
}
