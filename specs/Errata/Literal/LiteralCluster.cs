using CongestVerify.Algorithms;

namespace CongestVerify.Specs.Errata;

/// <summary>One node's part in one cluster of a literal simulation. At the centre it also holds what the members upcast.</summary>
internal sealed class LiteralCluster
{
    private const int WordsPerLink = 3;

    private readonly long centre;
    private readonly Link[] links;
    private readonly ILookup<long, long> membersNextTo;
    private readonly ILookup<long, long> neighboursOf;
    private readonly Dictionary<long, long> endpointOf = [];
    private readonly SortedDictionary<long, long[]> messages = [];

    private LiteralCluster(Cluster cluster, Gathering gathering)
    {
        (centre, ParentPort, Routes) = (cluster.Centre, cluster.ParentPort, gathering.Routes);
        links =
        [
            .. gathering.Records.SelectMany(
                member => member.Value.Chunk(WordsPerLink),
                (member, link) => new Link(member.Key, link[0], link[1], link[2] == 1)),
        ];
        membersNextTo = links.ToLookup(link => link.Neighbour, link => link.Member);
        neighboursOf = links.ToLookup(link => link.Member, link => link.Neighbour);
        foreach (var link in links.Where(link => link.IsServed && link.FarCentre != centre)) endpointOf.TryAdd(link.Neighbour, link.Member);
    }

    public int? ParentPort { get; }

    /// <summary>The port that leads to each descendant.</summary>
    public Dictionary<long, int> Routes { get; }

    /// <summary>Upcasts each member's edges, marking those that may carry a direct packet. Null for a node in no cluster.</summary>
    public static async NodeTask<LiteralCluster?> Gather(Node node, BfsTree tree, Cluster? cluster, HashSet<int> servedPorts)
    {
        long[] Report(long id, int port) => [id, cluster!.NeighbourCentres[port], servedPorts.Contains(port) ? 1 : 0];
        long[] record = cluster is null ? [] : [.. tree.NeighbourIds.SelectMany(Report)];
        var gathering = await Upcast.Run(node, tree, cluster ?? new Tree(null, []), record);
        return cluster is null ? null : new(cluster, gathering);
    }

    public void Keep(long sender, ReadOnlySpan<long> message) => messages[sender] = message.ToArray();

    public void Forget() => messages.Clear();

    /// <summary>Direct send: for each u in R(C), the aggregate of its broadcasting neighbours in C, by way of its F edge's endpoint.</summary>
    public IEnumerable<Parcel> DirectPackets(Node node, Aggregate aggregate) =>
        Packets(node, aggregate, neighboursOf, endpointOf.ContainsKey)
            .Select(packet => new Parcel(endpointOf[packet.Key], packet.Key, Cargo.Down, packet.Value));

    /// <summary>Receive: for each member, the aggregate of the messages from its neighbours.</summary>
    public IEnumerable<Parcel> MemberPackets(Node node, Aggregate aggregate) =>
        Packets(node, aggregate, membersNextTo, _ => true).Select(packet => new Parcel(packet.Key, packet.Key, Cargo.Down, packet.Value));

    /// <summary>The star's send step: m₁ and m₂ for each edge of an arbitrary maximal matching towards each neighbouring star.</summary>
    public IEnumerable<Parcel> MatchedPackets(Node node, Aggregate aggregate)
    {
        var packets = Packets(node, aggregate, neighboursOf, _ => true);
        var sending = links.Where(link => link.FarCentre != 0 && link.FarCentre != centre && messages.ContainsKey(link.Member));
        foreach (var star in sending.GroupBy(link => link.FarCentre))
        {
            for (List<Link> free = [.. star]; free.Count > 0;)
            {
                var (member, neighbour, _, _) = free[node.Coins.Choose(free.Count, StarCentre.MatchingChoice)];
                free.RemoveAll(link => link.Member == member || link.Neighbour == neighbour);
                yield return new(member, neighbour, Cargo.Lend, [member, .. messages[member]]);
                yield return new(member, neighbour, Cargo.Down, packets[neighbour]);
            }
        }
    }

    private OrderedDictionary<long, long[]> Packets(Node node, Aggregate aggregate, ILookup<long, long> audiences, Func<long, bool> isServed)
    {
        OrderedDictionary<long, long[]> packets = [];
        var merger = new Merger(aggregate);
        foreach (var (sender, message) in messages)
        {
            foreach (var receiver in audiences[sender].Where(isServed))
            {
                if (packets.TryGetValue(receiver, out var earlier)) merger.Add(earlier);
                merger.Add(message);
                packets[receiver] = merger.Take(node).ToArray();
            }
        }
        return packets;
    }

    /// <summary>An edge as a member reported it. The far centre is 0 where the neighbour has no cluster at this level.</summary>
    private readonly record struct Link(long Member, long Neighbour, long FarCentre, bool IsServed);
}

/// <summary>
/// Something for a member, or by way of that member for one of its neighbours: an aggregate packet if its kind is
/// <see cref="Cargo.Down"/>, and an indirect send's ID and message if it is <see cref="Cargo.Lend"/>.
/// </summary>
internal readonly record struct Parcel(long Member, long Receiver, Cargo Kind, long[] Contents);
