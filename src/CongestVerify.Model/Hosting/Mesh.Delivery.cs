using System.Numerics;
using System.Runtime.CompilerServices;

namespace CongestVerify;

// Delivery picks the cheapest of three ways to build a round's inboxes. All three give the same inboxes.
internal sealed partial class Mesh
{
    /// <summary>Reading every slot beats marking the filled ones once a broadcast arrives in one slot of this many.</summary>
    private const int ScanFromOneIn = 6;

    /// <summary>Runs a later round, no later than <see cref="NextRound"/> as it stood after the last step.</summary>
    public void Step(long round)
    {
        Round = round;
        (incoming, outgoing, current, next) = (outgoing, incoming, next, current);
        (Cells, Words, InboxCells, InboxPorts, InboxStart) = (incoming.Cells, incoming.Words, listedCells, listedPorts, 0);
        timers?.Expire(round, current);

        var slots = wiring.SenderBySlot.Length;
        if (incoming.HasSingles || (long)incoming.Deliveries * ScanFromOneIn <= slots) DeliverMarked();
        else if (incoming.Deliveries == slots) DeliverEverything();
        else DeliverScanned();

        incoming.Clear();
        current.Clear();
        EndRound();
    }

    /// <summary>Everybody broadcast, so a node's list of neighbours is its inbox.</summary>
    private void DeliverEverything()
    {
        (InboxCells, InboxPorts) = (wiring.SenderBySlot, wiring.PortBySlot);
        var (all, first) = (members, wiring.First);
        for (var i = 0; i < all.Length; i++)
        {
            var node = all[Reversed ? all.Length - 1 - i : i];
            InboxStart = first[node.Index];
            Run(node, node.Degree);
        }
    }

    /// <summary>Many broadcast, so each node that would wake looks at all its neighbours.</summary>
    private void DeliverScanned()
    {
        for (var i = 0; i < members.Length; i++)
        {
            var node = members[Reversed ? members.Length - 1 - i : i];
            if (node.IsListening || node.WakeRound == Round) Run(node, Scan(node));
        }
    }

    private int Scan(Node node)
    {
        var from = wiring.SenderBySlot.AsSpan(wiring.First[node.Index], node.Degree);
        var ports = wiring.PortBySlot.AsSpan(wiring.First[node.Index], from.Length);
        var (cells, foundCells, foundPorts) = (Cells, listedCells, listedPorts);
        var count = 0;
        for (var i = 0; i < from.Length; i++)
        {
            // Written always and kept only if there is a message: a branch here would be mispredicted half the time.
            (foundCells[count], foundPorts[count]) = (from[i], ports[i]);
            count += cells[from[i]].Length != 0 ? 1 : 0;
        }
        return count;
    }

    /// <summary>Few sent, so their slots are marked and nobody else is touched.</summary>
    private void DeliverMarked()
    {
        var filled = incoming.Filled;
        foreach (var sender in incoming.Broadcasters.AsSpan(0, incoming.BroadcasterCount))
        {
            for (var entry = wiring.First[sender]; entry < wiring.First[sender + 1]; entry++)
            {
                var (receiver, slot) = (wiring.NeighbourByPort[entry], wiring.FarSlotByPort[entry]);
                if (receiver >= members.Length) continue;
                filled[slot >> 6] |= 1UL << slot;
                current.Add(receiver);
            }
        }

        // A long agenda is walked in memory order instead, which suits the cache.
        var walksAll = current.Count > members.Length / 4;
        var agenda = current.Nodes;
        var count = walksAll ? members.Length : agenda.Length;
        for (var i = 0; i < count; i++)
        {
            var at = Reversed ? count - 1 - i : i;
            var index = walksAll ? at : agenda[at];
            if (!walksAll || current.Contains(index)) Run(members[index], TakeMarked(index));
        }
    }

    private int TakeMarked(int node)
    {
        var (from, to) = (wiring.First[node], wiring.First[node + 1]);
        var (filled, foundCells, foundPorts, ports) = (incoming.Filled, listedCells, listedPorts, wiring.PortBySlot);
        var anyBroadcast = incoming.Deliveries > 0;
        var count = 0;
        for (var word = from >> 6; word << 6 < to; word++)
        {
            var bits = filled[word];
            if (word == from >> 6) bits &= ulong.MaxValue << from;
            if (word == to >> 6) bits &= (1UL << to) - 1;
            filled[word] ^= bits;
            for (; bits != 0; bits &= bits - 1)
            {
                var slot = (word << 6) + BitOperations.TrailingZeroCount(bits);
                foundPorts[count] = ports[slot];
                foundCells[count++] = anyBroadcast && Cells[wiring.SenderBySlot[slot]].Length != 0 ? wiring.SenderBySlot[slot] : senders + slot;
            }
        }
        return count;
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
