using System.Runtime.ExceptionServices;

namespace CongestVerify;

/// <summary>Hands each message on the network to <see cref="RunOptions.Trace"/>.</summary>
internal sealed class Tracer(Wiring wiring, Action<TracedMessage> trace) : Observer
{
    private ExceptionDispatchInfo? failure;

    public override void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message)
    {
        if (!node.Wire.IsNetwork || failure is not null) return;
        var bits = WordSize.Of(message, node.WordBits) * node.WordBits;
        var payload = message.ToArray();
        var neighbours = wiring.Neighbours(node.Index);
        try
        {
            foreach (var to in port == Wire.AllPorts ? neighbours : neighbours.Slice(port, 1))
                trace(new(node.Wire.Round, node.Index, to, node.Tally.Name, bits, payload));
        }
        catch (Exception exception)
        {
            // Thrown from here, a full disk would pass for a fault of the sending node.
            failure = ExceptionDispatchInfo.Capture(exception);
        }
    }

    public override void RoundEnded(long round) => failure?.Throw();
}
