using System.Text.Json.Serialization;

namespace CongestVerify.Checking;

// Scripts depend on these names, so they may be added to but never changed. A field that is null is left out.

/// <summary>What <c>verify --json</c> prints.</summary>
internal sealed record VerificationJson(
    int Schema, string Paper, long Seed, Level Level, bool AsWritten, GraphsJson? Graph, Status Status,
    Dictionary<string, Dictionary<string, int>> Totals, SeparationJson CostTheorems, IEnumerable<ClaimVerdictJson> Claims)
{
    public const int CurrentSchema = 1;

    public static VerificationJson Of(Verification verification)
    {
        var request = verification.Request;
        return new(
            CurrentSchema, verification.Title, request.Seed, request.Level, request.AsWritten,
            request.Graph is { } graph ? new(graph.Name, graph.Count) : null,
            verification.Status,
            ByName((Reading reading) => ByName((Status status) => verification.Count(status, reading))),
            new(verification.CostTheorems.Count(), verification.CostTheorems.Count(claim => claim.IsSeparated)),
            verification.Claims.Select(ClaimVerdictJson.Of));
    }

    // Rounded, because the last digits of a logarithm differ between platforms.
    public static double? Figure(double value) => double.IsFinite(value) ? Math.Round(value, 6) : null;

    private static Dictionary<string, TValue> ByName<TKey, TValue>(Func<TKey, TValue> value)
        where TKey : struct, Enum => Enum.GetValues<TKey>().ToDictionary(key => key.Name(), value);
}

internal sealed record GraphsJson(string Name, long Graphs);

internal sealed record SeparationJson(int Checked, int Separated);

internal sealed record ClaimVerdictJson(
    string Id, Status Status, Reading Reading, IReadOnlyList<string> Errata, Grade? Grade, string? Difference, string? Model, string? Given,
    string Statement, string? Reason, IReadOnlyList<string> RestsOn, IReadOnlyList<string> RestsOnVariants, IReadOnlyList<string> NotObserved,
    IReadOnlyList<string> Derivations, IEnumerable<FindingJson> Evidence, Counterexample? Counterexample)
{
    public static ClaimVerdictJson Of(ClaimReport claim)
    {
        var plan = claim.Plan;
        return new(
            plan.Id, claim.Status, plan.Reading, plan.Errata, plan.Grade, plan.Difference, plan.Model, plan.Given,
            plan.Statement, claim.Reason, plan.RestsOn, plan.Variants, plan.NotObserved,
            plan.Derivations, claim.Findings.Select(FindingJson.Of), claim.Counterexample);
    }
}

internal sealed record FindingJson(
    EvidenceKind Kind, char? Part, Status Status, string? Reason, long Cases, long Skipped, long Unlikely, string Scope,
    Dictionary<string, long> Reached, Dictionary<string, long>? Notes, IEnumerable<BoundJson> Bounds, FoilJson? Foil,
    IDictionary<string, int>? Shapes, GrowthTable? Growth)
{
    public static FindingJson Of(Finding finding)
    {
        var (plan, tally) = (finding.Plan, finding.Tally);
        return new(
            plan.Kind, plan.Part, finding.Status, finding.Reason, tally.Cases, tally.Skipped, tally.Unlikely, plan.Scope,
            tally.Branches().ToDictionary(),
            tally.Notes().Any() ? tally.Notes().ToDictionary() : null,
            tally.Closest.Keys.Select(name => BoundJson.Of(name, tally)),
            tally.Foil is { } foil ? new(foil.Name, VerificationJson.Figure(foil.Measured), VerificationJson.Figure(foil.Bound), foil.Runs) : null,
            tally.Shapes.Count == 0 ? null : tally.Shapes,
            tally.Growth);
    }
}

/// <summary>The case that came closest to a bound, and the closest of the largest size. A figure that is not finite is null.</summary>
internal sealed record BoundJson(
    string Name,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Measured,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Bound,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] double? Ratio,
    LargestJson? Largest)
{
    public static BoundJson Of(string name, Tally tally)
    {
        var closest = tally.Closest[name];
        var largest = tally.Largest.TryGetValue(name, out var sized)
            ? new LargestJson(sized.Nodes, Figure(sized.Measured), Figure(sized.Bound), Figure(sized.Ratio()))
            : null;
        return new(name, Figure(closest.Measured), Figure(closest.Bound), Figure(closest.Ratio), largest);
    }

    private static double? Figure(double value) => VerificationJson.Figure(value);
}

internal sealed record LargestJson(int Nodes, double? Measured, double? Bound, double? Ratio);

internal sealed record FoilJson(string Name, double? Measured, double? Bound, int Runs);
