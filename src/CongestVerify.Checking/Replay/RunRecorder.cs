namespace CongestVerify.Checking;

/// <summary>Records one run for a replay: the network's messages, and a transcript of every program that runs in it.</summary>
internal sealed class RunRecorder(string name, Network network, int mostMessages) : Observer
{
    private readonly List<(long Round, List<ReplayedMessage> Heard, List<ReplayedMessage> Sent)> rounds = [];
    private readonly Dictionary<(long Round, int From, int To), ReplayedMessage> unread = [];
    private Mesh? mesh;
    private long messages;
    private long? cutFromRound;
    private bool carriesBroadcasts;

    public OrderedDictionary<(string Name, long Instance), RecordedProgram> Programs { get; } = [];

    /// <summary>The nodes' inputs as text. Runs on different inputs are meant to differ.</summary>
    public string Inputs { get; private set; } = "";

    public RunOptions Attach(RunOptions options)
    {
        Inputs = string.Join(
            ';',
            Enumerable.Range(0, network.Graph.NodeCount).Select(node => string.Join(' ', options.Input?.Invoke(node) ?? [])));
        return options with { Observer = Both(options.Observer, this), Started = options.Started + (started => mesh = started) };
    }

    public ReplayedRun Result() =>
        new(
            name,
            [.. rounds.Select(round => new ReplayedRound(round.Round, round.Heard, round.Sent))],
            messages,
            cutFromRound,
            mesh?.Context.Failure?.Message);

    /// <summary>Whether the program's messages crossed the network's edges as they were, with nothing simulating them.</summary>
    public bool RanDirectly(RecordedProgram program) => program.IsOnNetwork || carriesBroadcasts;

    public override void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message)
    {
        ProgramOf(node).Record(1)?.Sent(node, port, message);
        if (!node.Wire.IsNetwork) return;
        var neighbours = network.Wiring.Neighbours(node.Index);
        long[]? payload = null;
        foreach (var to in port == Wire.AllPorts ? neighbours : neighbours.Slice(port, 1))
        {
            if (++messages > mostMessages)
            {
                cutFromRound ??= node.Wire.Round;
                continue;
            }
            var sent = new ReplayedMessage(node.Index, to, node.Tally.Name, payload ??= message.ToArray(), port == Wire.AllPorts);
            At(node.Wire.Round).Sent.Add(unread[(node.Wire.Round, node.Index, to)] = sent);
        }
    }

    public override void Woke(BroadcastNode node, Inbox inbox)
    {
        ProgramOf(node).Record(Math.Max(1, inbox.Count))?.Woke(node, inbox);
        if (!node.Wire.IsNetwork || node.Wire.Round - 1 > cutFromRound) return;
        foreach (var message in inbox)
        {
            var from = network.Wiring.Neighbours(node.Index)[message.Port];
            if (unread.Remove((node.Wire.Round - 1, from, node.Index), out var heard)) At(node.Wire.Round).Heard.Add(heard);
        }
    }

    public override void Returned(BroadcastNode node) => ProgramOf(node).Record(1)?.Returned(node);

    private (long Round, List<ReplayedMessage> Heard, List<ReplayedMessage> Sent) At(long round)
    {
        if (rounds.Count == 0 || rounds[^1].Round != round) rounds.Add((round, [], []));
        return rounds[^1];
    }

    private RecordedProgram ProgramOf(BroadcastNode node)
    {
        var role = node.Role;
        carriesBroadcasts |= node.Wire.IsNetwork && role is { IsBroadcastOnly: true, CountsBroadcasts: false };
        if (!Programs.TryGetValue((role.Program, role.Instance), out var program))
            Programs[(role.Program, role.Instance)] = program = new(role.Program, role.Layer, node.Wire.IsNetwork);
        return program;
    }
}

/// <summary>One program's part in a run.</summary>
internal sealed class RecordedProgram(string name, int layer, bool isOnNetwork)
{
    private const int MostEntries = 1_000_000;

    private long entries;

    /// <summary>How many hosts stand between it and the network.</summary>
    public int Layer => layer;

    public bool IsOnNetwork => isOnNetwork;

    /// <summary>Null once they have grown too long to keep. A part of them would show differences that are not there.</summary>
    public Transcripts? Transcripts { get; private set; } = new(name);

    /// <summary>The transcripts to add so many entries to, while there is room.</summary>
    public Transcripts? Record(int more) => (entries += more) > MostEntries ? Transcripts = null : Transcripts;
}
