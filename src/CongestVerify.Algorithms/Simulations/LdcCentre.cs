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
        List<Member> members = [];
        foreach (var (id, record) in records) members.Add(new(id, record));

        // Members with like neighbourhoods get like inboxes, and the processor predicts their branches if they run one after another.
        members.Sort(static (first, second) => first.CompareTo(second));
        hasOwnedEdge = new bool[members.Count];
        for (var member = 0; member < members.Count; member++) hasOwnedEdge[member] = members[member].HasOwnedEdge;
        var wiring = Connect(members);
        (LocalInput, Role) SetUp(int member) => (members[member].Input, node.Role.For(program, tree.Known with { NeighbourIds = members[member].NeighbourIds }));
        guests = new(node.Wire.Context, wiring, members.Count, isNetwork: false, SetUp, node.Tally);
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
    private Wiring Connect(List<Member> members)
    {
        var ids = members.ConvertAll(member => member.Id);
        for (var member = 0; member < ids.Count; member++) indexOf[ids[member]] = member;
        List<int> first = [0], neighbours = [];
        List<List<int>> outsiders = [];
        for (var member = 0; member < members.Count; member++)
        {
            foreach (var id in members[member].NeighbourIds)
            {
                if (indexOf.TryAdd(id, ids.Count))
                {
                    ids.Add(id);
                    outsiders.Add([]);
                }
                neighbours.Add(indexOf[id]);
                if (neighbours[^1] >= members.Count) outsiders[neighbours[^1] - members.Count].Add(member);
            }
            first.Add(neighbours.Count);
        }
        foreach (var named in outsiders)
        {
            neighbours.AddRange(named);
            first.Add(neighbours.Count);
        }
        return new([.. ids], [.. first], [.. neighbours]);
    }

    private sealed class Member
    {
        // Of its closed neighbourhood's IDs.
        private readonly long least, sum;

        public Member(long id, long[] record)
        {
            (Id, HasOwnedEdge, least, sum) = (id, record[1] > 0, id, id);
            (Input, NeighbourIds) = LocalInput.Decode(record.AsSpan(LdcSimulation.RecordHeader));
            foreach (var neighbour in NeighbourIds) (least, sum) = (Math.Min(least, neighbour), unchecked(sum + neighbour));
        }

        public long Id { get; }

        public bool HasOwnedEdge { get; }

        public LocalInput Input { get; }

        public long[] NeighbourIds { get; }

        public int CompareTo(Member other) => least != other.least ? least.CompareTo(other.least) : sum != other.sum ? sum.CompareTo(other.sum) : Id.CompareTo(other.Id);
    }
}
