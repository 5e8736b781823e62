using System.Text.Json;
using System.Text.Json.Nodes;

namespace CongestVerify.Checking;

/// <summary>The JSON of a verification. Scripts depend on these names, so they may be added to but never changed.</summary>
internal static class VerificationJson
{
    public const int Schema = 1;

    /// <summary>A level, reading, kind or status as users see it, as in "as-written".</summary>
    public static string Name(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static JsonArray Strings(IEnumerable<string> items) => [.. items.Select(item => JsonValue.Create(item))];

    public static JsonObject ToJson(this Verification verification) => WithoutNulls(new()
    {
        ["schema"] = Schema,
        ["seed"] = verification.Seed,
        ["level"] = verification.Level.Name(),
        ["asWritten"] = verification.AsWritten,
        ["graph"] = verification.Graph is { } graph ? new JsonObject { ["name"] = graph.Name, ["graphs"] = graph.Count } : null,
        ["status"] = verification.Status.Name(),
        ["totals"] = ByName<Reading>(reading => ByName<Status>(status => verification.Count(status, reading))),
        ["claims"] = new JsonArray([.. verification.Claims.Select(Of)]),
    });

    private static JsonObject Of(ClaimReport claim) => WithoutNulls(new()
    {
        ["id"] = claim.Id,
        ["status"] = claim.Status.Name(),
        ["reading"] = claim.Reading.Name(),
        ["errata"] = Strings(claim.Errata),
        ["difference"] = claim.Difference,
        ["statement"] = claim.Statement,
        ["reason"] = claim.Reason,
        ["derivations"] = Strings(claim.Derivations),
        ["evidence"] = new JsonArray([.. claim.Evidence.Select(Of)]),
        ["counterexample"] = claim.Counterexample?.ToJson(),
    });

    private static JsonObject Of(EvidenceReport evidence) => WithoutNulls(new()
    {
        ["kind"] = evidence.Kind.Name(),
        ["part"] = evidence.Part?.ToString(),
        ["status"] = evidence.Status.Name(),
        ["reason"] = evidence.Reason,
        ["cases"] = evidence.Cases,
        ["skipped"] = evidence.Skipped,
        ["unlikely"] = evidence.Unlikely,
        ["scope"] = evidence.Scope,
        ["reached"] = Counts(evidence.Reached),
        ["notes"] = evidence.Notes.Count == 0 ? null : Counts(evidence.Notes),
        ["bounds"] = new JsonArray([.. evidence.Bounds.Select(bound => new JsonObject
        {
            ["name"] = bound.Name,
            ["measured"] = Figure(bound.Closest.Measured),
            ["bound"] = Figure(bound.Closest.Bound),
            ["ratio"] = Figure(bound.Closest.Ratio),
        })]),
    });

    // Rounded, because the last digits of a logarithm differ between platforms.
    private static double? Figure(double value) => double.IsFinite(value) ? Math.Round(value, 6) : null;

    private static JsonObject Counts(IEnumerable<(string Label, long Cases)> counts) =>
        new(counts.Select(count => KeyValuePair.Create(count.Label, (JsonNode?)count.Cases)));

    private static JsonObject ByName<T>(Func<T, JsonNode?> value)
        where T : struct, Enum => new(Enum.GetValues<T>().Select(key => KeyValuePair.Create(key.Name(), value(key))));

    private static JsonObject WithoutNulls(JsonObject json)
    {
        foreach (var name in json.Where(field => field.Value is null).Select(field => field.Key).ToList()) json.Remove(name);
        return json;
    }
}
