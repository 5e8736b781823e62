namespace CongestVerify.Algorithms;

/// <summary>Lemma 2.5: a centre's copy of its members, rebuilt from their gathered neighbourhoods and stepped once a phase.</summary>
internal sealed class LdcCentre<T>
{
    private readonly Node node;
    private readonly BroadcastProgram<T> program;
    private readonly Dictionary<long, int> indexOf = [];
    private readonly bool[] hasOwnedEdge;
    private readonly Mesh guests;
    private bool started;

    public LdcCentre(Node node, BfsTree tree, IReadOnlyDictionary<long, long[]> records, BroadcastProgram<T> program)
    {
        (this.node, this.program) = (node, program);
        hasOwnedEdge = [.. records.Values.Select(record => record[1] > 0)];
        var members = records.Values.Select(record => LocalInput.Decode(record.AsSpan(LdcSimulation.RecordHeader))).ToArray();
        var wiring = Connect(records.Keys, [.. members.Select(member => member.NeighbourIds)]);
        (LocalInput, Role) SetUp(int member) => (members[member].Input, node.Role.For(program, tree.Known with { NeighbourIds = members[member].NeighbourIds }));
        guests = new(node.Wire.Context, wiring, members.Length, isNetwork: false, SetUp, node.Tally);
    }

    public bool HasFinished => guests.Remaining == 0;

    public T OutputOf(long member) => guests[indexOf[member]].Output<T>();

    public void Hear(long outsider, ReadOnlySpan<long> broadcast)
    {
        if (!HasFinished) guests.HandIn(indexOf[outsider], broadcast);
    }

    /// <summary>At the start of a phase, runs the members' round and posts their broadcasts. Gives the round in which to call again.</summary>
    public long Advance(PhaseClock clock, Carrier carrier, Dictionary<long, int> routes, int[] ownedPorts)
    {
        if (HasFinished) return Wire.Never;
        var phase = clock.PhaseAt(node.Round);
        if (clock.IsBoundary(node.Round) && (!started || guests.NextRound <= phase))
        {
            Step(phase);
            foreach (var member in guests.Broadcasters)
            {
                var sender = guests[member].Id;
                if (sender == node.Id) foreach (var port in ownedPorts) carrier.Post(port, Cargo.Up, sender, guests.BroadcastOf(member));
                else if (hasOwnedEdge[member]) carrier.Post(routes[sender], Cargo.Down, sender, guests.BroadcastOf(member));
            }
        }
        return HasFinished ? Wire.Never : clock.StartOf(Math.Max(guests.NextRound, phase + 1));
    }

    private void Step(long phase)
    {
        if (started)
        {
            guests.Step(phase);
        }
        else
        {
            started = true;
            guests.Context.Hosting(guests);
            guests.Start(program);
        }
        if (HasFinished) guests.Context.Hosted(guests);
    }

    /// <summary>Members keep their own port numbers. Each outsider gets a port to every member that named it.</summary>
    private Wiring Connect(IEnumerable<long> memberIds, long[][] neighbourIds)
    {
        List<long> ids = [.. memberIds];
        for (var member = 0; member < ids.Count; member++) indexOf[ids[member]] = member;
        List<int> first = [0], neighbours = [];
        List<List<int>> outsiders = [];
        for (var member = 0; member < neighbourIds.Length; member++)
        {
            foreach (var id in neighbourIds[member])
            {
                if (indexOf.TryAdd(id, ids.Count))
                {
                    ids.Add(id);
                    outsiders.Add([]);
                }
                neighbours.Add(indexOf[id]);
                if (neighbours[^1] >= neighbourIds.Length) outsiders[neighbours[^1] - neighbourIds.Length].Add(member);
            }
            first.Add(neighbours.Count);
        }
        foreach (var members in outsiders)
        {
            neighbours.AddRange(members);
            first.Add(neighbours.Count);
        }
        return new([.. ids], [.. first], [.. neighbours]);
    }
}
