using System.Text.Json.Serialization;

namespace CongestVerify.Checking;

/// <summary>A claim as one verification checks it, as plain data. Shards store it, so a merge needs none of the code that made them.</summary>
/// <param name="Id">The ID of the claim or of its part.</param>
/// <param name="Owner">The ID of the whole claim.</param>
/// <param name="Statement">What is checked.</param>
/// <param name="Reading">Which text that is.</param>
internal sealed record ClaimPlan(string Id, string Owner, string Statement, Reading Reading)
{
    public IReadOnlyList<string> Errata { get; init; } = [];

    public Grade? Grade { get; init; }

    public string? Difference { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Model { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Given { get; init; }

    public IReadOnlyList<string> Derivations { get; init; } = [];

    public IReadOnlyList<string> RestsOn { get; init; } = [];

    /// <summary>All that it rests on, directly or through others.</summary>
    public IReadOnlyList<string> Foundations { get; init; } = [];

    /// <summary>The nearest of those that are checked only for a variant.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    public IReadOnlyList<string> NotObserved { get; init; } = [];

    /// <summary>Why it has no evidence.</summary>
    public string? Unchecked { get; init; }

    public IReadOnlyList<EvidencePlan> Evidence { get; init; } = [];

    public static ClaimPlan Of(Paper paper, Claim claim, IEnumerable<Evidence> evidence) => new(claim.Id, claim.WholeId, claim.Statement, claim.Reading)
    {
        Errata = [.. claim.Errata.Select(erratum => erratum.Id)],
        Grade = claim.Grade,
        Difference = claim.Difference,
        Model = claim.Model,
        Given = claim.Given,
        Derivations = claim.Derivations,
        RestsOn = claim.RestsOn,
        Foundations = [.. paper.FoundationsOf(claim).Select(other => other.Id)],
        Variants = [.. paper.VariantsUnder(claim).Select(other => other.Id)],
        NotObserved = claim.NotObserved,
        Unchecked = claim.Unchecked,
        Evidence = [.. evidence.Select(each => each.Plan)],
    };

    public IEnumerable<char> Parts() => Evidence.Select(evidence => evidence.Part).OfType<char>().Distinct().Order();

    public IEnumerable<EvidenceKind> Kinds() => Evidence.Select(evidence => evidence.Kind).Distinct().Order();

    /// <summary>The reading in words, with any other model than CONGEST and whatever the nodes were given, as in "as repaired (E3; a slip)".</summary>
    public string DescribeReading()
    {
        var errata = string.Join(", ", Errata);
        var cited = Reading == Reading.Repaired ? errata : $"see {errata}";
        var grade = Grade is not { } gravest ? "" : $"; {(Errata.Count > 1 ? "at worst " : "")}{(gravest == Checking.Grade.Error ? "an" : "a")} {gravest.Name()}";
        var terms = (Model is null ? "" : $", in {Model}") + (Given is null ? "" : $", given {Given}");
        return Describe(Reading) + (Errata.Count == 0 ? "" : $" ({cited}{grade})") + terms;
    }

    /// <summary>As in "rests on the variant lemma-2"; null if it rests on none.</summary>
    public string? DescribeVariants() =>
        Variants.Count == 0 ? null : $"rests on the variant{(Variants.Count == 1 ? "" : "s")} {string.Join(", ", Variants)}";

    public static string Describe(Reading reading) => reading switch
    {
        Reading.AsWritten => "as written",
        Reading.Repaired => "as repaired",
        _ => "for a variant",
    };
}
