namespace CongestVerify.Algorithms;

/// <summary>A centre's packets in the making. Each sender has a fixed audience, and each of those has one running merge.</summary>
internal sealed class Hub(Aggregate aggregate)
{
    private readonly Dictionary<long, Packet> packets = [];
    private readonly Dictionary<long, List<Packet>> audiences = [];
    private readonly List<Packet> started = [];

    /// <summary>Declares that whatever this centre gets from a sender belongs in a receiver's packet.</summary>
    public void Connect(long sender, long receiver)
    {
        if (!packets.TryGetValue(receiver, out var packet)) packets[receiver] = packet = new(receiver, new(aggregate));
        if (!audiences.TryGetValue(sender, out var audience)) audiences[sender] = audience = [];
        audience.Add(packet);
    }

    public void Hear(long sender, ReadOnlySpan<long> message)
    {
        if (!audiences.TryGetValue(sender, out var audience)) return;
        foreach (var packet in audience)
        {
            if (packet.Contents.IsEmpty) started.Add(packet);
            packet.Contents.Add(message);
        }
    }

    /// <summary>Posts every packet that is not empty. The centre's own goes straight into what it has heard.</summary>
    public void Dispatch(Node centre, Carrier carrier, Dictionary<long, int> routes, Merger heard)
    {
        foreach (var (receiver, contents) in started)
        {
            if (receiver == centre.Id) heard.Add(contents.Take(centre));
            else carrier.Post(routes[receiver], Cargo.Down, receiver, contents.Take(centre));
        }
        started.Clear();
    }

    private sealed record Packet(long Receiver, Merger Contents);
}
