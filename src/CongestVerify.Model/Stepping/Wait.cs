using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>A pause in a node program. Awaiting it gives the inbox of the round in which the node wakes.</summary>
public readonly struct Wait : INotifyCompletion
{
    private readonly BroadcastNode node;

    // The round to wake in; its complement if messages do not wake the node sooner.
    private readonly long until;

    internal Wait(BroadcastNode node, long wakeRound, bool listening)
        : this(node, wakeRound <= node.Wire.Round ? 0 : listening ? wakeRound : ~wakeRound)
    {
    }

    private Wait(BroadcastNode node, long until) => (this.node, this.until) = (node, until);

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsCompleted => until == 0;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Wait GetAwaiter() => this;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Inbox GetResult() => new(node.Wire, until == 0 ? 0 : node.Wire.InboxCount);

    /// <summary>Reached only from an async method that does not return <see cref="NodeTask"/>, which is a failure.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void OnCompleted(Action continuation) =>
        node.Fail(FailureKind.ForeignAwait, "waited inside a method that returns Task, ValueTask or void; a method that waits for rounds must return NodeTask");

    internal static Wait OneRound(BroadcastNode node) => new(node, node.Wire.Round + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Suspend(Frame frame) => node.Suspend(frame, until ^ (until >> 63), listening: until > 0);
}
