using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>
/// The return type of an async method that runs on a node. The simulator resumes it directly, with no thread pool and no
/// synchronization context, and it may await only its node and other such methods.
/// </summary>
[AsyncMethodBuilder(typeof(NodeTaskBuilder<>))]
public readonly struct NodeTask<T> : INotifyCompletion, IFrameAwaiter
{
    private readonly Frame<T>? frame;

    internal NodeTask(Frame<T>? frame) => this.frame = frame;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsCompleted => frame is null || frame.IsDone;

    Frame? IFrameAwaiter.Frame => frame;

    internal Frame<T> AsFrame() => frame ?? new Frame<T> { IsDone = true };

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NodeTask<T> GetAwaiter() => this;

    /// <summary>For the compiler.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public T GetResult()
    {
        if (frame is null) return default!;
        frame.Error?.Throw();
        return frame.IsDone ? frame.Result : throw new InvalidOperationException("A node method must be awaited; it has not returned yet.");
    }

    /// <summary>Reached only from an async method that is no node method. It is never resumed, and the simulator reports it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void OnCompleted(Action continuation)
    {
    }
}

/// <summary>A <see cref="NodeTask{T}"/> with no result.</summary>
[AsyncMethodBuilder(typeof(NodeTaskBuilder))]
public readonly struct NodeTask : INotifyCompletion, IFrameAwaiter
{
    private readonly NodeTask<bool> inner;

    internal NodeTask(NodeTask<bool> inner) => this.inner = inner;

    /// <inheritdoc cref="NodeTask{T}.IsCompleted"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsCompleted => inner.IsCompleted;

    Frame? IFrameAwaiter.Frame => inner.AsFrame();

    /// <inheritdoc cref="NodeTask{T}.GetAwaiter"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NodeTask GetAwaiter() => this;

    /// <inheritdoc cref="NodeTask{T}.GetResult"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void GetResult() => inner.GetResult();

    /// <inheritdoc cref="NodeTask{T}.OnCompleted"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void OnCompleted(Action continuation) => inner.OnCompleted(continuation);
}
