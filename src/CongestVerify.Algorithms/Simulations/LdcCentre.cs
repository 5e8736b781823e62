using System.Numerics;

namespace CongestVerify.Algorithms;

/// <summary>Sends a member's broadcast on its way to the member's F edges.</summary>
internal delegate void PostBroadcast(in EdgeOwner sender, ReadOnlySpan<long> broadcast);

/// <summary>A member that owns F edges, with the centre's port towards it. The centre itself has no such port.</summary>
internal readonly record struct EdgeOwner(long Id, int Member, int Route, int Edges);

/// <summary>Lemma 2.5: a centre's copy of its members, rebuilt from their gathered neighbourhoods and stepped once a phase.</summary>
internal sealed class LdcCentre<T>
{
    private readonly Node node;
    private readonly BroadcastProgram<T> program;
    private readonly PostBroadcast post;
    private readonly IdTable indexOf;
    private readonly Mesh guests;

    // The members that own an F edge, in order of ID; each member's place among them, or −1; and a bit for each that is due to post.
    private readonly EdgeOwner[] owners;
    private readonly int[] placeOf;
    private readonly ulong[] due;
    private bool started;

    public LdcCentre(Node node, BfsTree tree, Gathering gathering, BroadcastProgram<T> program, PostBroadcast post)
    {
        (this.node, this.program, this.post) = (node, program, post);
        List<Member> members = [];
        var ownerCount = 0;
        foreach (var (id, words) in gathering.Records)
        {
            var record = new MemberRecord(words);
            members.Add(new(id, record, record.OutgoingEdges > 0 ? ownerCount++ : -1));
        }

        // Members with like neighbourhoods get like inboxes, and the processor predicts their branches if they run one after another.
        members.Sort(static (first, second) => first.CompareTo(second));
        (owners, placeOf, due) = (new EdgeOwner[ownerCount], new int[members.Count], new ulong[(ownerCount + 63) >> 6]);
        for (var member = 0; member < members.Count; member++)
        {
            var (id, place) = (members[member].Id, placeOf[member] = members[member].Place);
            if (place >= 0) owners[place] = new(id, member, id == node.Id ? -1 : gathering.Routes[id], members[member].OwnedEdges);
        }
        (var wiring, indexOf) = Connect(members);
        (LocalInput, Role) SetUp(int member) => (members[member].Input, node.Role.For(program, tree.Known with { NeighbourIds = members[member].NeighbourIds }));
        guests = new(node.Wire.Context, wiring, members.Count, isNetwork: false, SetUp, node.Tally);
    }

    public bool HasFinished => guests.Remaining == 0;

    /// <summary>Can be asked once for each member, so that an output is not held both here and at its node.</summary>
    public T TakeOutputOf(long member) => guests[indexOf[member]].TakeOutput<T>();

    public void Hear(long outsider, ReadOnlySpan<long> broadcast)
    {
        if (!HasFinished) guests.HandIn(indexOf[outsider], broadcast);
    }

    /// <summary>At the start of a phase, runs the members' round and posts their broadcasts. Gives the round in which to call again.</summary>
    public long Advance(PhaseClock clock)
    {
        if (HasFinished) return Wire.Never;
        var phase = clock.PhaseAt(node.Round);
        if (clock.IsBoundary(node.Round) && (!started || guests.NextRound <= phase))
        {
            Step(phase);
            PostBroadcasts();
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

    /// <summary>Posts in order of ID, so that the traffic does not depend on the order in which the members happened to run.</summary>
    private void PostBroadcasts()
    {
        foreach (var member in guests.Broadcasters)
        {
            if (placeOf[member] is >= 0 and var place) due[place >> 6] |= 1UL << place;
        }
        for (var word = 0; word < due.Length; word++)
        {
            for (; due[word] != 0; due[word] &= due[word] - 1)
            {
                ref var owner = ref owners[(word << 6) + BitOperations.TrailingZeroCount(due[word])];
                post(owner, guests.BroadcastOf(owner.Member));
            }
        }
    }

    /// <summary>Members keep their own port numbers. Each outsider gets a port to every member that named it.</summary>
    private static (Wiring, IdTable IndexOf) Connect(List<Member> members)
    {
        Dictionary<long, int> indexOf = [];
        var ids = members.ConvertAll(member => member.Id);
        for (var member = 0; member < ids.Count; member++) indexOf[ids[member]] = member;
        List<int> degrees = members.ConvertAll(member => member.NeighbourIds.Length);
        foreach (var member in members)
        {
            foreach (var id in member.NeighbourIds)
            {
                if (indexOf.TryAdd(id, ids.Count))
                {
                    ids.Add(id);
                    degrees.Add(0);
                }
                if (indexOf[id] >= members.Count) degrees[indexOf[id]]++;
            }
        }
        var first = new int[ids.Count + 1];
        for (var v = 0; v < ids.Count; v++) first[v + 1] = first[v] + degrees[v];
        var (neighbours, nextEntry, table) = (new int[first[^1]], first[..^1], new IdTable(indexOf));
        for (var member = 0; member < members.Count; member++)
        {
            foreach (var id in members[member].NeighbourIds)
            {
                var neighbour = neighbours[nextEntry[member]++] = table[id];
                if (neighbour >= members.Count) neighbours[nextEntry[neighbour]++] = member;
            }
        }
        return (new([.. ids], first, neighbours), table);
    }

    private sealed class Member
    {
        // Of its closed neighbourhood's IDs.
        private readonly long least, sum;

        public Member(long id, MemberRecord record, int place)
        {
            (Id, Place, OwnedEdges, least, sum) = (id, place, (int)record.OutgoingEdges, id, id);
            (Input, NeighbourIds) = record.Neighbourhood();
            foreach (var neighbour in NeighbourIds) (least, sum) = (Math.Min(least, neighbour), unchecked(sum + neighbour));
        }

        public long Id { get; }

        public int Place { get; }

        public int OwnedEdges { get; }

        public LocalInput Input { get; }

        public long[] NeighbourIds { get; }

        public int CompareTo(Member other) =>
            least != other.least ? least.CompareTo(other.least) : sum != other.sum ? sum.CompareTo(other.sum) : Id.CompareTo(other.Id);
    }
}
