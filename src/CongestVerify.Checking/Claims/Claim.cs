namespace CongestVerify.Checking;

internal enum Level
{
    Quick,
    Full,
    Deep,
}

/// <summary>Which text a verdict is about.</summary>
internal enum Reading
{
    AsWritten,

    /// <summary>As changed by the claim's errata.</summary>
    Repaired,

    /// <summary>For an algorithm that differs from the one stated.</summary>
    Variant,
}

/// <summary>One numbered statement as an executable spec.</summary>
/// <param name="Id">As in "lemma-2.4".</param>
/// <param name="Statement">What is checked, in one or two sentences.</param>
/// <param name="Evidence">The checks at each level.</param>
internal sealed record Claim(string Id, string Statement, Func<Level, IEnumerable<Evidence>> Evidence)
{
    public Reading Reading { get; init; }

    /// <summary>The errata that a repaired reading applies, as in "E1".</summary>
    public IReadOnlyList<string> Errata { get; init; } = [];

    /// <summary>How a variant differs from the stated algorithm.</summary>
    public string? Difference { get; init; }

    /// <summary>For each bound that the evidence measures, its formula and the one-line reason for its constants.</summary>
    public IReadOnlyList<string> Derivations { get; init; } = [];

    /// <summary>Gives a repaired claim with its repairs left out, or null if nothing can run its literal text.</summary>
    public Func<Claim, Claim?> Literal { get; init; } = _ => null;

    /// <summary>Why it has no evidence.</summary>
    public string? Unchecked { get; init; }

    /// <summary>The ID without the letter of a selected part.</summary>
    public string WholeId => Id is [.., >= '0' and <= '9', >= 'a' and <= 'z'] ? Id[..^1] : Id;

    public IEnumerable<Evidence> EvidenceAtAnyLevel => Enum.GetValues<Level>().SelectMany(Evidence);

    public IReadOnlyList<char> Parts => [.. EvidenceAtAnyLevel.Select(evidence => evidence.Part).OfType<char>().Distinct().Order()];
}

internal static class Levels
{
    public static T Pick<T>(this Level level, T quick, T full, T deep) => level switch
    {
        Level.Quick => quick,
        Level.Full => full,
        _ => deep,
    };
}
