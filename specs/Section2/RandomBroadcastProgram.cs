namespace CongestVerify.Specs;

/// <summary>
/// A BCONGEST program made from a number. A node's state is a hash of all that it has seen, in order and with ports and rounds,
/// and decides all that it does. So any slip by a host changes what follows.
/// </summary>
internal sealed class RandomBroadcastProgram
{
    public const string FullWidth = "a broadcast filled the bandwidth", Huge = "a 64-bit integer", Negative = "a negative integer";
    public const string Slept = "a node slept", ReturnedEarly = "a node returned early", LastWord = "a node broadcast and returned at once";

    private readonly int steps, chattiness, longestOutput;
    private readonly Knowledge knows;
    private readonly long genome;

    public RandomBroadcastProgram(long genome)
    {
        var genes = new Digest(this.genome = genome);
        (steps, chattiness, longestOutput, knows) = (1 + genes.Below(8), 1 + genes.Below(4), 1 + genes.Below(12), (Knowledge)genes.Below(16));
        Program =
            new(Run) { Name = "random program", Knows = knows, Words = genes.Below(2) == 0 ? null : 1 + genes.Below(7), Output = LdcGuest.Verbatim };
    }

    public BroadcastProgram<long[]> Program { get; }

    /// <summary>Up to three integers of any size.</summary>
    public long[] InputOf(long id)
    {
        var state = new Digest(genome + id);
        return [.. Enumerable.Range(0, state.Below(4)).Select(_ => state.Integer(64))];
    }

    private static void Broadcast(BroadcastNode node, Digest state)
    {
        List<long> message = [];
        var size = state.Below(2) == 0 ? node.Bandwidth : 1 + state.Below(node.Bandwidth);
        for (var free = size; free > 0; free -= node.WordsOf(message[^1])) message.Add(state.Integer(Math.Min(64, free * node.WordBits)));
        node.Broadcast([.. message]);
        if (size == node.Bandwidth && size > LdcBounds.Room) node.Note(FullWidth);
        if (message.Exists(value => WordSize.Bits(value) == 64)) node.Note(Huge);
        if (message.Exists(value => value < 0)) node.Note(Negative);
    }

    private static void Read(BroadcastNode node, Inbox inbox, Digest state)
    {
        state.Add(node.Round, inbox.Count);
        foreach (var message in inbox)
        {
            state.Add(message.Port, message.Length);
            state.Add(message.Values);
        }
    }

    private async NodeTask<long[]> Run(BroadcastNode node)
    {
        var state = Survey(node);
        for (var step = 0; step < steps; step++)
        {
            if (state.Below(3) == 0) state.Add(node.Coins.Below(1000), node.Coins.Flip(0.3, "flip") ? 1 : 0);
            var speaks = state.Below(4) < chattiness;
            if (speaks) Broadcast(node, state);
            if (state.Below(10) == 0)
            {
                node.Note(speaks ? LastWord : ReturnedEarly);
                break;
            }
            var manner = state.Below(6);
            if (manner == 0) node.Note(Slept);
            var wait = manner switch
            {
                0 => node.SleepUntil(node.Round + 1 + state.Below(state.Below(8) == 0 ? 1000 : 3)),
                1 or 2 => node.NextMessages(node.Round + 1 + state.Below(5)),
                _ => node.NextRound(),
            };
            Read(node, await wait, state);
        }
        return [.. Enumerable.Range(0, state.Below(longestOutput + 1)).Select(_ => state.Integer(64))];
    }

    private Digest Survey(BroadcastNode node)
    {
        const long Absent = long.MinValue;
        var state = new Digest(genome);
        state.Add(node.Id, node.Degree, node.Bandwidth, node.WordBits, node.LoopWeight ?? Absent);
        state.Add(node.Input);
        for (var port = 0; port < node.Degree; port++)
            state.Add(node.OutWeight(port) ?? Absent, node.InWeight(port) ?? Absent,
                knows.HasFlag(Knowledge.NeighbourIds) ? node.NeighbourId(port) : 0);
        if (knows.HasFlag(Knowledge.NodeCount)) state.Add(node.NodeCount);
        if (knows.HasFlag(Knowledge.MaxDegree)) state.Add(node.MaxDegree);
        if (knows.HasFlag(Knowledge.DiameterBound)) state.Add(node.DiameterBound);
        return state;
    }

    private sealed class Digest(long start)
    {
        private ulong hash = (ulong)start;

        public void Add(params ReadOnlySpan<long> values)
        {
            foreach (var value in values) hash = SeededCoins.Mix(hash) ^ (ulong)value;
        }

        public int Below(int bound) => (int)(Next() % (ulong)bound);

        /// <summary>An integer of at most so many bits with its sign: small, of any length, as long as allowed, or the least there is.</summary>
        public long Integer(int bits) => Below(6) switch
        {
            0 or 1 => Below(4),
            2 => (long)Next() >> (64 - bits),
            3 => long.MinValue >> (64 - bits),
            _ => (long)Next() >> (63 - Below(bits)),
        };

        private ulong Next() => hash = SeededCoins.Mix(hash);
    }
}
