namespace CongestVerify;

/// <summary>Watches every program of a run, guests included. It cannot change the run.</summary>
internal abstract class Observer
{
    /// <summary>A message left a node, through one port or <see cref="Wire.AllPorts"/>.</summary>
    public virtual void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message)
    {
    }

    /// <summary>A node is about to run with this inbox. Round 0 has no such event.</summary>
    public virtual void Woke(BroadcastNode node, Inbox inbox)
    {
    }

    public virtual void Returned(BroadcastNode node)
    {
    }

    public virtual void Noted(BroadcastNode node, string label, object? value)
    {
    }

    public virtual void Built(BroadcastNode node, object structure)
    {
    }

    /// <summary>The network has finished a round. Rounds in which nothing runs are skipped.</summary>
    public virtual void RoundEnded(long round)
    {
    }

    public static Observer? Both(Observer? first, Observer? second) => first is null || second is null ? first ?? second : new Pair(first, second);

    private sealed class Pair(Observer first, Observer second) : Observer
    {
        public override void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message)
        {
            first.Sent(node, port, message);
            second.Sent(node, port, message);
        }

        public override void Woke(BroadcastNode node, Inbox inbox)
        {
            first.Woke(node, inbox);
            second.Woke(node, inbox);
        }

        public override void Returned(BroadcastNode node)
        {
            first.Returned(node);
            second.Returned(node);
        }

        public override void Noted(BroadcastNode node, string label, object? value)
        {
            first.Noted(node, label, value);
            second.Noted(node, label, value);
        }

        public override void Built(BroadcastNode node, object structure)
        {
            first.Built(node, structure);
            second.Built(node, structure);
        }

        public override void RoundEnded(long round)
        {
            first.RoundEnded(round);
            second.RoundEnded(round);
        }
    }
}
