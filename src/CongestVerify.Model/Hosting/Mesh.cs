using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>
/// Wired nodes that run in lockstep: the whole network, or the guests of one cluster centre. The wiring's first nodes are
/// members, which run here. The rest are outsiders, whose broadcasts the host hands in.
/// </summary>
internal sealed partial class Mesh : Wire
{
    private readonly Wiring wiring;
    private readonly bool isNetwork;
    private readonly int senders;
    private readonly Node[] members;
    private readonly int[] listedCells;
    private readonly int[] listedPorts;
    private Timers? timers;
    private Mailbag incoming;
    private Mailbag outgoing;
    private Agenda current;
    private Agenda next;

    /// <summary>The turn in which a node last used a single port, which then rules out a broadcast.</summary>
    private long singleTurn = -1;

    public Mesh(RunContext context, Wiring wiring, int memberCount, bool isNetwork, Func<int, (LocalInput, Role)> setUp, StageTally tally)
        : base(context, keepsStages: isNetwork)
    {
        (this.wiring, this.isNetwork, senders) = (wiring, isNetwork, wiring.Ids.Length);
        members = new Node[memberCount];
        for (var v = 0; v < memberCount; v++)
        {
            var (input, role) = setUp(v);
            members[v] = new(this, v, wiring.Ids[v], wiring.Degree(v), input, role, tally);
        }
        (incoming, outgoing) = (new(senders, wiring.SenderBySlot.Length), new(senders, wiring.SenderBySlot.Length));
        (current, next) = (new(senders), new(senders));
        (listedCells, listedPorts) = (new int[wiring.MaxDegree + 1], new int[wiring.MaxDegree + 1]);
        Remaining = memberCount;
    }

    public override bool IsNetwork => isNetwork;

    /// <summary>Runs the nodes of a round last to first. No honest program can tell.</summary>
    public bool Reversed { get; init; }

    /// <summary>The members that have not returned.</summary>
    public int Remaining { get; private set; }

    public bool HasMessagesInFlight => !outgoing.IsEmpty;

    /// <summary>The next round in which anything can happen, or <see cref="Wire.Never"/>.</summary>
    public long NextRound => !outgoing.IsEmpty || next.Count > 0 ? Round + 1 : timers?.Earliest() ?? Never;

    /// <summary>Who has broadcast since the last step began.</summary>
    public ReadOnlySpan<int> Broadcasters => outgoing.Broadcasters.AsSpan(0, outgoing.BroadcasterCount);

    public Node this[int member] => members[member];

    public ReadOnlySpan<long> BroadcastOf(int sender) => outgoing.Cells[sender].Read(outgoing.Words);

    public BroadcastNode? Unfinished() => Array.Find(members, node => !node.HasReturned);

    /// <summary>Runs round 0.</summary>
    public void Start<T>(NodeProgram<T> program)
    {
        for (var i = 0; i < members.Length; i++)
        {
            var node = members[Reversed ? members.Length - 1 - i : i];
            node.Start(program);
            Park(node);
        }
        EndRound();
    }

    /// <summary>Takes an outsider's broadcast, for the next step to deliver.</summary>
    public void HandIn(int outsider, ReadOnlySpan<long> message) => Store(outsider, wiring.Degree(outsider), message);

    public override void Broadcast(BroadcastNode node, ReadOnlySpan<long> message, int size)
    {
        if (outgoing.Cells[node.Index].Length != 0 || singleTurn == Turn) throw SecondMessage(node, FirstUsedPort(node), size);
        Store(node.Index, node.Degree, message);
        if (!isNetwork || node.Degree == 0) return;
        var tally = Book(node, node.Degree, size);
        if (tally.BroadcastsByNode.Length == 0) tally.BroadcastsByNode = new long[senders];
        tally.BroadcastsByNode[node.Index]++;
    }

    public override void Send(BroadcastNode node, int port, ReadOnlySpan<long> message, int size)
    {
        var bag = outgoing;
        var entry = wiring.First[node.Index] + port;
        var slot = wiring.FarSlotByPort[entry];
        ref var filled = ref bag.Filled[slot >> 6];
        if ((filled & (1UL << slot)) != 0 || bag.Cells[node.Index].Length != 0) throw SecondMessage(node, port, size);
        if (!bag.HasSingles) bag.AllowSingles();
        filled |= 1UL << slot;
        singleTurn = Turn;
        bag.Cells[senders + slot].Write(message, ref bag.Words, ref bag.WordsUsed);
        next.Add(wiring.NeighbourByPort[entry]);
        var tally = Book(node, 1, size);
        if (tally.SendsByPort.Length == 0) tally.SendsByPort = new long[wiring.FarSlotByPort.Length];
        tally.SendsByPort[entry]++;
    }

    public override bool HasSent(BroadcastNode node, int port) =>
        outgoing.Cells[node.Index].Length != 0 || outgoing.IsFilled(wiring.FarSlotByPort[wiring.First[node.Index] + port]);

    private int FirstUsedPort(BroadcastNode node) =>
        singleTurn == Turn ? Enumerable.Range(0, node.Degree).First(port => HasSent(node, port)) : AllPorts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int sender, int degree, ReadOnlySpan<long> message)
    {
        var bag = outgoing;
        bag.Cells[sender].Write(message, ref bag.Words, ref bag.WordsUsed);
        bag.Broadcasters[bag.BroadcasterCount++] = sender;
        bag.Deliveries += degree;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StageTally Book(BroadcastNode node, int messages, int size)
    {
        var tally = node.Tally;
        tally.Messages += messages;
        tally.Words += (long)messages * size;
        if (size > tally.WidestWords) tally.WidestWords = size;
        if (tally.LastRound != Round) (tally.FirstRound, tally.LastRound) = (tally.FirstRound < 0 ? Round : tally.FirstRound, Round);
        return tally;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Park(Node node)
    {
        if (node.WakeRound == Round + 1) next.Add(node.Index);
        else if (node.HasReturned) Remaining--;
        else if (node.WakeRound != Never) (timers ??= new(members)).Set(node.Index, node.WakeRound);
    }

    private void EndRound()
    {
        Running = -1;
        if (Context.Failure is { } failure) throw failure;
    }
}
