using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>All that a node can see and do in CONGEST: a <see cref="BroadcastNode"/> that may also address single ports.</summary>
public sealed class Node : BroadcastNode
{
    internal Node(Wire wire, int index, long id, int degree, LocalInput input, Role role, StageTally tally)
        : base(wire, index, id, degree, input, role, tally)
    {
    }

    /// <summary>Sends a message through one port, at most once a round.</summary>
    public void Send(int port, params ReadOnlySpan<long> message)
    {
        if (Role.IsBroadcastOnly) throw Unicast(port);
        Wire.Send(this, Existing(port), message, Measure(port, message));
        Wire.Observer?.Sent(this, port, message);
    }

    /// <summary>Sends one integer through one port, at most once a round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Send(int port, long value)
    {
        if (!Wire.Streak.TrySend(this, port, value)) SendAfresh(port, value);
    }

    /// <summary>Whether a port has carried a message from this node in this round.</summary>
    public bool HasSent(int port) => Wire.HasSent(this, Existing(port));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SendAfresh(int port, long value)
    {
        if (!Wire.Streak.TryTakeOver(this, Wire, port, value)) SendInFull(port, value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void SendInFull(int port, long value) => Send(port, [value]);

    private RunException Unicast(int port) => Fail(FailureKind.Breach, $"sent to port {port} alone, but BCONGEST allows broadcasts only");
}
