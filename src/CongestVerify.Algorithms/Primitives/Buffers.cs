namespace CongestVerify.Algorithms;

/// <summary>
/// Working memory that the nodes of one run borrow and give back empty. A buffer that another node has just used is still in the
/// processor's cache, and one that a node kept for itself seldom is.
/// </summary>
internal sealed class Buffers : IScratch
{
    private int spareLane = Lane.None;
    private Reassembly? spareReassembly;
    private long[] fragment = [];
    private Merger[] mergers = [];

    public MessagePool Messages { get; } = new();

    public Lane[] Lanes { get; private set; } = [];

    public static Buffers Of(BroadcastNode node) => (Buffers)(node.Wire.Context.Buffers ??= new Buffers());

    /// <summary>Gives the position of an empty lane. <see cref="Lanes"/> may be another array afterwards.</summary>
    public int TakeLane(int port)
    {
        if (spareLane == Lane.None) AddLanes();
        var lane = spareLane;
        spareLane = Lanes[lane].Next;
        (Lanes[lane].Port, Lanes[lane].Next) = (port, Lane.None);
        return lane;
    }

    public void GiveBack(int lane) => (Lanes[lane].Next, spareLane) = (spareLane, lane);

    public Reassembly TakeReassembly(long key)
    {
        var reassembly = spareReassembly ?? new(key, usualLength: 0);
        spareReassembly = reassembly.Next;
        reassembly.Begin(key);
        return reassembly;
    }

    public void GiveBack(Reassembly reassembly) => (reassembly.Next, spareReassembly) = (spareReassembly, reassembly);

    /// <summary>Room for so many integers, until the next call.</summary>
    public long[] Fragment(int length) => fragment.Length >= length ? fragment : fragment = new long[length];

    /// <summary>At least so many empty mergers, which must be empty again before another node runs.</summary>
    public Merger[] Mergers(int count, Aggregate aggregate)
    {
        var made = mergers.Length;
        if (made < count) Array.Resize(ref mergers, count);
        for (var i = 0; i < count; i++)
        {
            if (i >= made) mergers[i] = new(aggregate);
            if (!ReferenceEquals(mergers[i].Aggregate, aggregate)) mergers[i].Aggregate = aggregate;
        }
        return mergers;
    }

    private void AddLanes()
    {
        var made = Lanes.Length;
        Lanes = [.. Lanes, .. new Lane[made + 4]];
        for (var lane = Lanes.Length - 1; lane >= made; lane--) GiveBack(lane);
    }
}
