using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

// The compiler dictates these members' names and shapes, and only the compiler calls them.
#pragma warning disable CS1591, CA1000, CA1822, IDE0060

namespace CongestVerify;

/// <summary>For the compiler.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct NodeTaskBuilder<T>
{
    // Even a call that never waits gets a frame for its result. A field for it here would take memory in every call that does wait.
    private Frame<T>? frame;

    public readonly NodeTask<T> Task => new(frame);

    public static NodeTaskBuilder<T> Create() => default;

    public readonly void Start<TMachine>(ref TMachine machine)
        where TMachine : IAsyncStateMachine => machine.MoveNext();

    public readonly void SetStateMachine(IAsyncStateMachine machine)
    {
    }

    public void SetResult(T value)
    {
        frame ??= new();
        (frame.Result, frame.IsDone) = (value, true);
    }

    public void SetException(Exception exception)
    {
        frame ??= new();
        (frame.Error, frame.IsDone) = (ExceptionDispatchInfo.Capture(exception), true);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion
        where TMachine : IAsyncStateMachine
    {
        var own = frame ?? MoveToHeap(ref machine);
        if (typeof(TAwaiter) == typeof(Wait)) Unsafe.BitCast<TAwaiter, Wait>(awaiter).Suspend(own);
        else if (awaiter is IFrameAwaiter) (own.Callee = ((IFrameAwaiter)awaiter).Frame!).Caller = own;
        else own.ForeignAwaiter = typeof(TAwaiter);
    }

    public void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion
        where TMachine : IAsyncStateMachine => AwaitOnCompleted(ref awaiter, ref machine);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Frame<T> MoveToHeap<TMachine>(ref TMachine machine)
        where TMachine : IAsyncStateMachine
    {
        // This builder lives inside the machine, so it must know its frame before the machine is copied.
        var created = new Frame<T, TMachine>();
        frame = created;
        created.Adopt(ref machine);
        return created;
    }
}

/// <summary>For the compiler.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct NodeTaskBuilder
{
    private NodeTaskBuilder<bool> inner;

    public readonly NodeTask Task => new(inner.Task);

    public static NodeTaskBuilder Create() => default;

    public readonly void Start<TMachine>(ref TMachine machine)
        where TMachine : IAsyncStateMachine => machine.MoveNext();

    public readonly void SetStateMachine(IAsyncStateMachine machine)
    {
    }

    public void SetResult() => inner.SetResult(true);

    public void SetException(Exception exception) => inner.SetException(exception);

    public void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion
        where TMachine : IAsyncStateMachine => inner.AwaitOnCompleted(ref awaiter, ref machine);

    public void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion
        where TMachine : IAsyncStateMachine => inner.AwaitOnCompleted(ref awaiter, ref machine);
}
