using System.Diagnostics;
using System.Globalization;
using System.Runtime;
using System.Runtime.ExceptionServices;

namespace CongestVerify.UserChecks;

/// <summary>Runs a check on a thread of its own, and ends it if one node keeps its turn too long. It rests while a debugger is attached.</summary>
internal sealed class Watchdog(TimeSpan limit)
{
    /// <summary>A blocked node uses no processor time, so it is given this many times the limit on the clock.</summary>
    private const int BlockedFactor = 12;

    private const int StackBytes = 16 << 20;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50), Unwinding = TimeSpan.FromSeconds(5);

    private volatile Mesh? network;

    public void Watch(Mesh? running) => network = running;

    /// <summary>Gives the result of the work, or else of <paramref name="stuck"/>, which gets the node, the round and what happened.</summary>
    public TResult Guard<TResult>(Func<TResult> work, Func<int, long, string, TResult> stuck)
    {
        var (result, error) = (default(TResult)!, default(ExceptionDispatchInfo));
        var abort = new CancellationTokenSource();
        var worker = new Thread(() =>
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                // Nothing gentler ends a loop in the user's code, and what it interrupts is thrown away.
#pragma warning disable SYSLIB0046
                ControlledExecution.Run(() => result = work(), abort.Token);
#pragma warning restore SYSLIB0046
            }
            catch (Exception thrown)
            {
                error = ExceptionDispatchInfo.Capture(thrown);
            }
        }, StackBytes)
        { IsBackground = true, Name = "CongestVerify check" };
        worker.Start();

        if (AwaitEnd(worker) is not var (node, round))
        {
            error?.Throw();
            return result;
        }
        _ = abort.CancelAsync();
        worker.Join(Unwinding);
        return stuck(node, round, FormattableString.Invariant($"ran for over {limit.TotalSeconds:0.###} s without awaiting"));
    }

    /// <summary>Polls are counted instead of the clock being read, so that a suspended process is not taken for a stuck node.</summary>
    private (int Node, long Round)? AwaitEnd(Thread worker)
    {
        (Mesh? Network, long Turn) seen = default;
        var (waited, usedBefore) = (TimeSpan.Zero, TimeSpan.Zero);
        while (!worker.Join(Poll))
        {
            var (mesh, used) = (network, Environment.CpuUsage.TotalTime);
            var node = mesh?.Running ?? -1;
            if (node < 0 || Debugger.IsAttached || seen != (mesh, mesh!.Turn))
                (seen, waited, usedBefore) = ((mesh, mesh?.Turn ?? 0), TimeSpan.Zero, used);
            else if ((waited += Poll) >= limit && (used - usedBefore >= limit || waited / BlockedFactor >= limit))
                return (node, mesh.Round);
        }
        return null;
    }
}
