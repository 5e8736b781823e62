using System.Runtime.InteropServices;

namespace CongestVerify;

/// <summary>What the network and all its hosts share during one run. No program can read it.</summary>
internal sealed class RunContext(CoinSource coins, Observer? observer, Func<long, int> nodeOf, Func<long, string> describeNode)
{
    private Dictionary<string, long>? notes;
    private List<Mesh>? hostedMeshes;
    private (Role? Host, object? Guest, Role? Role) inPlace;
    private Known? lastKnown;
    private List<GuestMail>? mailByLayer;

    public CoinSource Coins => coins;

    /// <summary>Null if nobody watches.</summary>
    public Events? Events { get; } = observer is null ? null : new(observer);

    public long NetworkRound { get; set; }

    /// <summary>Empty buffers that the library's own programs borrow. They carry nothing from one node to another.</summary>
    public IScratch? Buffers { get; set; }

    public List<StageTally> Stages { get; } = [];

    public IReadOnlyDictionary<string, long> Notes => notes ?? (IReadOnlyDictionary<string, long>)System.Collections.ObjectModel.ReadOnlyDictionary<string, long>.Empty;

    /// <summary>The first failure, which ends the run even if a program caught it.</summary>
    public RunException? Failure { get; private set; }

    public int NodeOf(long id) => nodeOf(id);

    public StageTally Stage(string name)
    {
        foreach (var stage in Stages)
        {
            if (stage.Name == name) return stage;
        }
        Stages.Add(new(name, Stages.Count));
        return Stages[^1];
    }

    /// <summary>A record of facts. Nodes that have learnt the same then hold one copy between them.</summary>
    public Known Knowing(int nodeCount, int maxDegree, int diameterBound, long[] neighbourIds) =>
        lastKnown is var (n, degree, diameter, ids) && (n, degree, diameter, ids) == (nodeCount, maxDegree, diameterBound, neighbourIds)
            ? lastKnown
            : lastKnown = new(nodeCount, maxDegree, diameterBound, neighbourIds);

    /// <summary>The role of a guest that starts in place. Nodes with the same terms share it.</summary>
    public Role RoleInPlace<T>(Role host, NodeProgram<T> guest, Known known, long round)
    {
        var isSame = ReferenceEquals(host, inPlace.Host) && ReferenceEquals(guest, inPlace.Guest);
        if (!isSame || inPlace.Role!.Known != known || inPlace.Role.FirstRound != round)
            inPlace = (host, guest, host.For(guest, known) with { FirstRound = round });
        return inPlace.Role!;
    }

    /// <summary>The tables that all guests at one depth of hosting share.</summary>
    public GuestMail MailAt(int layer)
    {
        while ((mailByLayer ??= []).Count <= layer) mailByLayer.Add(new());
        return mailByLayer[layer];
    }

    public void Count(string label) => CollectionsMarshal.GetValueRefOrAddDefault(notes ??= [], label, out _)++;

    public RunException Fail(BroadcastNode node, FailureKind kind, string what, Exception? cause)
    {
        var hosted = node.Role.Layer > 0 ? $" of \"{node.Role.Program}\"" : "";
        return Failure ??= new(kind, node.Key, node.Round, $"In round {node.Round}{hosted}, {describeNode(node.Key)} {what}.", cause);
    }

    /// <summary>Remembers a host's guests until they have all returned, so that a run that never ends can name one of them.</summary>
    public void Hosting(Mesh guests) => (hostedMeshes ??= []).Add(guests);

    public void Hosted(Mesh guests) => hostedMeshes!.Remove(guests);

    public BroadcastNode? UnfinishedGuest() => hostedMeshes?.Select(mesh => mesh.Unfinished()).LastOrDefault(node => node is not null);
}
