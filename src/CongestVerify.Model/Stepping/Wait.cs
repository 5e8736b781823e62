using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>A pause in a node program. Awaiting it gives the inbox of the round in which the node wakes.</summary>
public readonly struct Wait : INotifyCompletion
{
    private readonly BroadcastNode node;
    private readonly long wakeRound;
    private readonly bool listening;

    internal Wait(BroadcastNode node, long wakeRound, bool listening) => (this.node, this.wakeRound, this.listening) = (node, wakeRound, listening);

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsCompleted => wakeRound <= node.Wire.Round;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Wait GetAwaiter() => this;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Inbox GetResult()
    {
        // The messages go to the wait that they ended. A later one in the same round did not wait, and gets none.
        var wire = node.Wire;
        var count = wire.InboxCount;
        wire.InboxCount = 0;
        return count > 0 || IsCompleted ? new(wire, count) : throw NotAwaited(node);
    }

    /// <summary>Reached only from an async method that does not return <see cref="NodeTask"/>, which is a failure.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void OnCompleted(Action continuation) =>
        node.Fail(FailureKind.ForeignAwait, "waited inside a method that returns Task, ValueTask or void; a method that waits for rounds must return NodeTask");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Suspend(Frame frame) => node.Suspend(frame, wakeRound, listening);

    private static RunException NotAwaited(BroadcastNode node) => node.Fail(FailureKind.ForeignAwait, "asked for the result of a wait without awaiting it");
}
