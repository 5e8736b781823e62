using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>A first-in, first-out queue for each port of a node. A message is booked under the stage in which it was queued.</summary>
public sealed class SendQueue(Node node) : IScratch
{
    // The lanes that hold messages, linked in the order in which they filled.
    private int firstBusy = Lane.None, lastBusy = Lane.None;

    // The same by port, but for a lane that filled while the queue was empty. That one stays first, and is often the only one.
    private int[]? byPort;
    private int listed;

    /// <summary>Whether nothing is left to send.</summary>
    public bool IsEmpty => firstBusy == Lane.None;

    internal Buffers Buffers { get; } = Buffers.Of(node);

    /// <summary>The messages waiting at a port.</summary>
    public int CountAt(int port)
    {
        var lane = LaneAt(port);
        return lane == Lane.None ? 0 : Buffers.Lanes[lane].Messages.Count;
    }

    /// <summary>Queues a message, which must fit the bandwidth.</summary>
    public void Enqueue(int port, params ReadOnlySpan<long> message) => Enqueue(port, message, Form.Bare(message.Length));

    /// <summary>Queues the fields of a struct, which must fit the bandwidth.</summary>
    [OverloadResolutionPriority(-1)]
    public void Enqueue<[DynamicallyAccessedMembers(MessageType.Fields)] T>(int port, T message)
        where T : struct
    {
        MessageLayout<T>.Require(node.Wire);
        MessageLayout<T>.Write(message, Reserve(port, MessageLayout<T>.Form, node.Tally.Index));
    }

    /// <summary>Sends the oldest message of each port that is still unused in this round.</summary>
    public void Flush()
    {
        if (!IsEmpty) SendOldest();
    }

    internal void Enqueue(int port, ReadOnlySpan<long> message, Form form) => message.CopyTo(Reserve(port, form, node.Tally.Index));

    internal bool IsFree(int port) => !node.HasSent(port) && LaneAt(port) == Lane.None;

    /// <summary>Queues a message for the caller to fill in at once, under the stage with this index.</summary>
    internal Span<long> Reserve(int port, Form form, int stage)
    {
        var lane = LaneAt(port);
        if (lane == Lane.None) lane = Open(port);
        return Buffers.Messages.Add(ref Buffers.Lanes[lane].Messages, form, stage);
    }

    private int LaneAt(int port)
    {
        if (IsEmpty || Buffers.Lanes[firstBusy].Port == port) return firstBusy;
        return listed > 0 ? byPort![port] : Lane.None;
    }

    private int Open(int port)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)port, (uint)node.Degree, nameof(port));
        var lane = Buffers.TakeLane(port);
        if (IsEmpty) return firstBusy = lastBusy = lane;
        listed++;
        (byPort ??= [.. Enumerable.Repeat(Lane.None, node.Degree)])[port] = lane;
        Buffers.Lanes[lastBusy].Next = lane;
        return lastBusy = lane;
    }

    private void SendOldest()
    {
        var (lanes, ownStage, previous) = (Buffers.Lanes, node.Tally, Lane.None);
        for (int at = firstBusy, next; at != Lane.None; at = next)
        {
            ref var lane = ref lanes[at];
            next = lane.Next;
            if (!node.HasSent(lane.Port))
            {
                var message = Buffers.Messages.Take(ref lane.Messages, out var form, out var stage);
                if (node.Tally.Index != stage) node.Tally = node.Wire.Context.Stages[stage];
                node.Send(lane.Port, message, form);
            }
            if (lane.Messages.Count > 0)
            {
                previous = at;
                continue;
            }
            if (listed > 0 && byPort![lane.Port] == at) (byPort[lane.Port], listed) = (Lane.None, listed - 1);
            Buffers.GiveBack(at);
            if (previous == Lane.None) firstBusy = next;
            else lanes[previous].Next = next;
            if (next == Lane.None) lastBusy = previous;
        }
        if (node.Tally != ownStage) node.Tally = ownStage;
    }
}
