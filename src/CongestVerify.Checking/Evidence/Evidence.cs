namespace CongestVerify.Checking;

internal enum EvidenceKind
{
    Random,
    Exhaustive,
    Smt,
    Proof,
    Statistical,
    Graph,
    Corpus,
}

internal enum Status
{
    Holds,
    Inconclusive,
    Refuted,
}

/// <summary>A piece of an evidence's work. It depends on nothing but the seed, so it may run on any core or shard, in any order.</summary>
internal delegate void WorkUnit(Tally tally, CancellationToken cancellation);

/// <summary>What one evidence showed.</summary>
/// <param name="Evidence">The evidence.</param>
/// <param name="Tally">All that its work found.</param>
/// <param name="Status">The conclusion.</param>
/// <param name="Reason">Why it does not hold.</param>
/// <param name="Counterexample">The case that refutes it.</param>
internal sealed record Finding(Evidence Evidence, Tally Tally, Status Status, string? Reason = null, Counterexample? Counterexample = null);

/// <summary>One way of checking a claim. It says what it covers, splits into units of work, and draws a conclusion from their sum.</summary>
internal abstract record Evidence
{
    public abstract EvidenceKind Kind { get; }

    /// <summary>What was checked and how far, including what was held fixed.</summary>
    public abstract string Scope { get; }

    /// <summary>The properties that it runs, by which a saved counterexample is replayed.</summary>
    public virtual IReadOnlyList<Property> Properties => [];

    /// <summary>The class within which its counterexamples shrink.</summary>
    public GraphClass Graphs { get; init; } = GraphClass.Connected;

    /// <summary>The letter of the claim's part that it checks; null if it bears on the whole.</summary>
    public char? Part { get; init; }

    /// <summary>Labels that some case must reach. Otherwise the evidence is vacuous, and so inconclusive.</summary>
    public IReadOnlyList<string> MustReach { get; init; } = [];

    /// <summary>The nodes of the largest user's graph that its properties can bear. Set it where an oracle takes exponential time.</summary>
    public int? LargestGraph { get; init; }

    /// <summary>Set where it alone covers a clause, and no user's graph can take its place: says which clause is then left open.</summary>
    public virtual string? OpenOnOwnGraphs => null;

    public abstract IEnumerable<WorkUnit> Split(long seed);

    /// <summary>The class within which a counterexample to one of its properties shrinks.</summary>
    public virtual GraphClass GraphsOf(Property property) => Graphs;

    public virtual Finding Conclude(Tally tally) =>
        tally.Failure is { } failure ? new(this, tally, Status.Refuted, failure.Violation.Describe(failure.Case.Graph), failure)
        : Doubt(tally) is { } doubt ? new(this, tally, Status.Inconclusive, doubt)
        : new(this, tally, Status.Holds);

    protected virtual string? Doubt(Tally tally) =>
        tally.Unfinished
        ?? (tally.Cases == 0 ? "no case met the precondition" : null)
        ?? MustReach.Where(label => !tally.Reached.ContainsKey(label)).Select(label => $"no case reached \"{label}\"").FirstOrDefault()
        ?? (tally.FirstUnlikely is { } rare && !Excuses(tally)
            ? $"an unlikely event happened ({rare.Violation.Describe(rare.Case.Graph)}); try another seed"
            : null);

    /// <summary>Whether the unlikely events that happened are no more than the claim allows.</summary>
    protected virtual bool Excuses(Tally tally) => Kind == EvidenceKind.Statistical;

    protected string PropertyNames => string.Join("; ", Properties.Select(property => property.Name));

    /// <summary>A seed for one unit, unrelated to those of other units and other properties.</summary>
    protected static long SeedFor(long seed, string name, int unit) =>
        new SeededCoins(seed).Draw(new(unit, 0, name, 0), new(CoinKind.Uniform, 1L << 48));
}
