namespace CongestVerify.Checking;

/// <summary>Which text a verdict is about.</summary>
public enum Reading
{
    /// <summary>The statement as it stands.</summary>
    AsWritten,

    /// <summary>As changed by the claim's errata.</summary>
    Repaired,

    /// <summary>For an algorithm that differs from the one stated.</summary>
    Variant,
}

/// <summary>One numbered statement as an executable spec.</summary>
/// <param name="Id">As in "lemma-1".</param>
/// <param name="Statement">What is checked, in one or two sentences.</param>
/// <param name="Evidence">The checks at each level.</param>
public sealed record Claim(string Id, string Statement, Func<Level, IEnumerable<Evidence>> Evidence)
{
    /// <summary>Which text the evidence is about.</summary>
    public Reading Reading { get; init; }

    /// <summary>The errata that concern it. A repaired reading applies their repairs.</summary>
    public IReadOnlyList<Erratum> Errata { get; init; } = [];

    /// <summary>How a variant differs from the stated algorithm.</summary>
    public string? Difference { get; init; }

    /// <summary>For each bound that the evidence measures, its formula and the reason for its constants.</summary>
    public IReadOnlyList<string> Derivations { get; init; } = [];

    /// <summary>The IDs of the claims that its proof uses. It cannot hold in a run that refutes one of them.</summary>
    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>What it promises and no run of a feasible size can show, as in "a saving of rounds".</summary>
    public IReadOnlyList<string> NotObserved { get; init; } = [];

    /// <summary>What <c>--as-written</c> checks in place of a repaired reading or a variant.</summary>
    public LiteralReading? Literal { get; init; }

    /// <summary>The model of a check's program; null for CONGEST and BCONGEST.</summary>
    internal string? Model { get; init; }

    /// <summary>What a check's nodes have beyond the model, as in "n and 12 words a message"; null for nothing.</summary>
    internal string? Given { get; init; }

    /// <summary>Why it has no evidence.</summary>
    internal string? Unchecked { get; init; }

    /// <summary>The letter that ends the ID, if this is one part of a claim.</summary>
    internal char? SelectedPart { get; init; }

    internal string WholeId => SelectedPart is null ? Id : Id[..^1];

    /// <summary>The gravest grade among its errata.</summary>
    internal Grade? Grade => Errata.Min(erratum => (Grade?)erratum.Grade);

    internal IEnumerable<Evidence> EvidenceAtAnyLevel => Enum.GetValues<Level>().SelectMany(EvidenceAt);

    internal IReadOnlyList<char> Parts => [.. EvidenceAtAnyLevel.Select(evidence => evidence.Part).OfType<char>().Distinct().Order()];

    internal IEnumerable<Evidence> EvidenceAt(Level level) => Evidence(level).Select(evidence => evidence.At(level));
}

/// <summary>A claim's text as it stands, with no repair.</summary>
/// <param name="Statement">Exactly what a refutation would refute.</param>
/// <param name="Evidence">The checks at each level.</param>
public sealed record LiteralReading(string Statement, Func<Level, IEnumerable<Evidence>> Evidence)
{
    /// <summary>As for a claim.</summary>
    public IReadOnlyList<string> Derivations { get; init; } = [];
}
