using CongestVerify.Checking;

namespace CongestVerify;

// Where a check looks, and how it is run.
public sealed partial class ProgramCheck<T>
{
    private const int LargestListedGraph = 7, RunsOnAGivenGraph = 10;

    /// <summary>Runs random graphs, IDs, port orders and coins. This is the search of a check that names none.</summary>
    public ProgramCheck<T> Randomly(int cases = CheckClaim.DefaultCases, int mostNodes = CheckClaim.DefaultNodes)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostNodes);
        return Search((property, level) => CheckClaim.Random(property, level, cases, mostNodes));
    }

    /// <summary>Runs every graph up to a size, under every order of IDs and every numbering of its nodes.</summary>
    /// <param name="mostNodes">At most 7. Five nodes are about 5,000 cases, and six about 170,000.</param>
    /// <param name="walk">The purposes of draws whose every outcome is tried too. A run must make boundedly many of those.</param>
    public ProgramCheck<T> Exhaustively(int mostNodes, params string[] walk)
    {
        var walks = WalksOfListedGraphs(mostNodes, walk);
        return Search((property, _) => new ExhaustiveEvidence([property], mostNodes) { Walks = walks, InEveryOrder = true });
    }

    /// <summary>Also runs graphs of your own, each under ten draws of IDs, ports and coins.</summary>
    public ProgramCheck<T> On(params IEnumerable<Graph> graphs)
    {
        Graph[] given = [.. graphs];
        return Also((_, property, level) => new GivenGraphsEvidence([property], given, CheckClaim.Scaled(RunsOnAGivenGraph, level)));
    }

    /// <summary>How long a node may compute without awaiting, in place of 5 seconds of processor time.</summary>
    public ProgramCheck<T> TurnsTakeAtMost(TimeSpan limit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(limit, TimeSpan.Zero);
        return new(Demands with { TurnLimit = limit });
    }

    /// <summary>Shares the search among threads, with the same verdict. Your oracles and conditions must be safe to call at once.</summary>
    public ProgramCheck<T> OnThreads(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        return new(Demands with { Threads = threads });
    }

    /// <summary>
    /// The check as a claim of a <see cref="Paper"/>. Each level above quick draws ten times the cases. The verification chooses the
    /// threads, by default one for each core, so your oracles and conditions must be safe to call at once.
    /// </summary>
    /// <param name="id">As in "lemma-1".</param>
    /// <param name="statement">What is checked, in one or two sentences.</param>
    public Claim AsClaim(string id, string statement) => CheckClaim.Of(Demands, id, statement);

    /// <summary>Searches for a failure, adding rigged draws and hard shapes unless the check is quick, and shrinks the first that it finds.</summary>
    /// <param name="seed">Decides every case, so the same seed gives the same verdict.</param>
    public CheckVerdict Run(long seed = 1) => LoneCheck.Search(Demands, seed);

    /// <summary>Runs the one case that a failure's replay line describes. A debugger can step through it.</summary>
    public CheckVerdict Replay(string line) => LoneCheck.Replay(Demands, CaseLine.Parse(line, Demands.Graphs));

    /// <summary>Runs the one case that <see cref="CheckVerdict.Save"/> wrote.</summary>
    public CheckVerdict ReplayFile(string path) => LoneCheck.Replay(Demands, Counterexample.Load(path).Case);

    private Walk[] WalksOfListedGraphs(int mostNodes, string[] walk)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostNodes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(mostNodes, LargestListedGraph);
        if (Demands.Graphs.IsSampled)
            throw new InputException($"The {Demands.Graphs.Name} cannot be listed: that needs a membership test, and no weights or directions.");
        return [.. walk.Select(purpose => new Walk(purpose))];
    }

    private ProgramCheck<T> Search(Func<Property, Level, Evidence> search) => new(Demands with { Searches = Demands.Searches.Add(search) });

    private ProgramCheck<T> Also(Func<Demands<T>, Property, Level, Evidence> extra) => new(Demands with { Extras = Demands.Extras.Add(extra) });
}
