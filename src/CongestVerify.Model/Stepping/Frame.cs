using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace CongestVerify;

/// <summary>One suspended call of an async node method. Frames link to their callers and form the node's stack.</summary>
internal abstract class Frame
{
    // A frame has at most one of a callee, a foreign awaiter and an error. There are several frames per node, so they share a field.
    private object? blocker;

    public Frame? Caller { get; set; }

    public bool IsDone { get; set; }

    /// <summary>The frame that this one waits for; kept to find a foreign await.</summary>
    public Frame? Callee { get => blocker as Frame; set => blocker = value; }

    /// <summary>The awaiter that this frame is stuck on, if it belongs to no node.</summary>
    public Type? ForeignAwaiter { get => blocker as Type; set => blocker = value; }

    public ExceptionDispatchInfo? Error { get => blocker as ExceptionDispatchInfo; set => blocker = value; }

    public abstract void Continue();
}

internal class Frame<T> : Frame
{
    public T Result { get; set; } = default!;

    public override void Continue() => throw new InvalidOperationException("A call that never waited cannot be continued.");
}

internal sealed class Frame<T, TMachine> : Frame<T>
    where TMachine : IAsyncStateMachine
{
    private TMachine machine = default!;

    public void Adopt(ref TMachine running) => machine = running;

    public override void Continue() => machine.MoveNext();
}

/// <summary>Marks the awaiters of node methods, so that every other awaiter is known to be foreign.</summary>
internal interface IFrameAwaiter
{
    Frame? Frame { get; }
}
