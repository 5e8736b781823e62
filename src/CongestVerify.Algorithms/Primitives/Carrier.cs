using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>
/// Moves lists of integers of any length. Each message is a <see cref="CarrierHeader"/> and a fragment. Fragments are filled to the
/// last word, cutting an integer if need be, so a list of w words takes exactly <see cref="Fragments"/> messages.
/// </summary>
internal sealed class Carrier(Node node) : IScratch
{
    private const int ShortLength = 8;

    private readonly int room = Room(node.Bandwidth);

    // The lists being rebuilt. Most nodes rebuild one at a time, which then needs no table.
    private Reassembly? oldest;
    private Dictionary<long, Reassembly>? others;
    private int othersOpen;

    public SendQueue Queue { get; } = new(node);

    /// <summary>Lets a fragment whose port is free leave at once, which saves copying it through the queue and changes nothing else.</summary>
    public bool SendsAtOnce { get; set; }

    /// <summary>The messages that carry this many words.</summary>
    public static int Fragments(int bandwidth, int words) => Math.Max(1, (words + Room(bandwidth) - 1) / Room(bandwidth));

    public void Post(int port, Cargo cargo, long address, params ReadOnlySpan<long> payload)
    {
        var words = WordSize.Of(payload, node.WordBits);
        if (words <= room) Enqueue(port, new(cargo, address), payload);
        else if (words == payload.Length) PostWords(port, cargo, address, payload);
        else PostSome(port, cargo, address, payload, enough: int.MaxValue);
    }

    /// <summary>
    /// Posts the start of a list, and gives its number of integers. It stops at the first cut between two integers from which so many
    /// messages wait at the port. Posting the rest later gives the same fragments as posting all at once.
    /// </summary>
    public int PostSome(int port, Cargo cargo, long address, ReadOnlySpan<long> payload, int enough)
    {
        var fragment = Queue.Buffers.Fragment(Math.Min(room, payload.Length));
        var (length, free) = (0, room);
        for (var i = 0; i < payload.Length; i++)
        {
            var rest = payload[i];
            for (int words; (words = node.WordsOf(rest)) > free; (length, free) = (0, room))
            {
                // The low digits fill this fragment, and the signed high part starts the next.
                var lowBits = free * node.WordBits;
                if (lowBits > 0) fragment[length++] = rest & ((1L << lowBits) - 1);
                rest >>= lowBits;
                var cut = lowBits > 0 ? Cut.InsideInteger : Cut.BetweenIntegers;
                Enqueue(port, new(cargo, address, cut), fragment.AsSpan(0, length));
                if (cut == Cut.BetweenIntegers && Queue.CountAt(port) >= enough) return i;
            }
            fragment[length++] = rest;
            free -= node.WordsOf(rest);
        }
        Enqueue(port, new(cargo, address), fragment.AsSpan(0, length));
        return payload.Length;
    }

    public void Forward(int port, Message message) => Pass(port, message.Values, message.Form);

    /// <summary>Sends a fragment on through each of several ports, as another kind of cargo.</summary>
    public void CopyAs(Cargo cargo, ReadOnlySpan<int> ports, Message message)
    {
        var header = CarrierHeader.Of(message) with { Cargo = cargo };
        var buffer = default(ShortMessage);
        var copy = message.Length <= ShortLength ? buffer[..message.Length] : new long[message.Length];
        message.Values.CopyTo(copy);
        header.WriteTo(copy);
        var form = header.FormWith(copy.Length - CarrierHeader.Length);
        foreach (var port in ports) Pass(port, copy, form);
    }

    /// <summary>
    /// Adds a fragment to the list being rebuilt under a key. On the last fragment it gives the list, valid until the next call or wait.
    /// </summary>
    public bool TryAssemble(long key, Message message, out ReadOnlySpan<long> whole)
    {
        whole = message.Values[CarrierHeader.Length..];
        var open = OpenAt(key);
        if (open is null && CarrierHeader.Of(message).Cut == Cut.AtEnd) return true;
        open ??= Open(Queue.Buffers.TakeReassembly(key));
        if (!Complete(open, message)) return false;
        Queue.Buffers.GiveBack(open);
        whole = open.Values;
        return true;
    }

    /// <summary>The same for a record that is kept, and may be long. One of the usual length is rebuilt in its own array.</summary>
    public long[]? AssembleRecord(long key, Message message, int usualLength = 0)
    {
        var open = OpenAt(key) ?? Open(new(key, usualLength));
        return Complete(open, message) ? open.ToRecord() : null;
    }

    // With no room at all, one word is sent regardless, and the simulator reports the breach.
    private static int Room(int bandwidth) => Math.Max(1, bandwidth - CarrierHeader.Length);

    /// <summary>Posts a list of one-word integers, none of which is ever cut.</summary>
    private void PostWords(int port, Cargo cargo, long address, ReadOnlySpan<long> payload)
    {
        for (; payload.Length > room; payload = payload[room..]) Enqueue(port, new(cargo, address, Cut.BetweenIntegers), payload[..room]);
        Enqueue(port, new(cargo, address), payload);
    }

    private Reassembly? OpenAt(long key) => oldest?.Key == key ? oldest : othersOpen > 0 && others!.TryGetValue(key, out var open) ? open : null;

    private Reassembly Open(Reassembly open)
    {
        if (oldest is null) return oldest = open;
        othersOpen++;
        return (others ??= [])[open.Key] = open;
    }

    /// <summary>Adds a fragment, and tells whether it was the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Complete(Reassembly open, Message message)
    {
        var cut = CarrierHeader.Of(message).Cut;
        var fragment = message.Values[CarrierHeader.Length..];
        open.Add(fragment, cutBits: cut == Cut.InsideInteger ? (room - WordSize.Of(fragment[..^1], node.WordBits)) * node.WordBits : 0);
        if (cut != Cut.AtEnd) return false;
        if (open == oldest) oldest = null;
        else if (others!.Remove(open.Key)) othersOpen--;
        return true;
    }

    private bool MayLeave(int port) => SendsAtOnce && Queue.IsFree(port);

    private void Pass(int port, ReadOnlySpan<long> message, Form form)
    {
        if (MayLeave(port)) node.Send(port, message, form);
        else Queue.Enqueue(port, message, form);
    }

    private void Enqueue(int port, CarrierHeader header, ReadOnlySpan<long> payload)
    {
        var (length, form) = (CarrierHeader.Length + payload.Length, header.FormWith(payload.Length));
        var leavesNow = length <= ShortLength && MayLeave(port);
        var buffer = default(ShortMessage);
        var message = leavesNow ? buffer[..length] : Queue.Reserve(port, form, node.Tally.Index);
        header.WriteTo(message);
        payload.CopyTo(message[CarrierHeader.Length..]);
        if (leavesNow) node.Send(port, message, form);
    }

    [InlineArray(ShortLength)]
    private struct ShortMessage
    {
        private long first;
    }
}
