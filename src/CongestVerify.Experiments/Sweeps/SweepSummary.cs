using System.Text.Json.Nodes;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Experiments;

/// <summary>The means over the seeds of the verified runs at one size.</summary>
internal sealed record SizeMean(int Size, int Runs, double Nodes, double Edges, double Rounds, double Messages);

/// <summary>The exponents of n in a statement's Õ(·) upper bounds.</summary>
internal sealed record PaperBound(double Rounds, double Messages, string Statement)
{
    public static PaperBound? Of(string problem, Variant variant) => (problem, variant.Method, variant.Epsilon) switch
    {
        ("apsp", Methods.Ldc, _) => new(2, 2, "Theorem 1.1"),
        ("apsp", Methods.Tradeoff, { } epsilon) => new(2 - epsilon.Value, 2 + epsilon.Value, "Theorem 1.2"),
        ("matching", Methods.Ldc, _) => new(2, 2, "Corollary 2.8"),
        ("cover", Methods.Ldc, _) => new(2, 2, "Corollary 2.9"),
        _ => null,
    };
}

/// <summary>One method on one family, across the sizes.</summary>
internal sealed record Series(string Family, Variant Variant, IReadOnlyList<SizeMean> Means, PaperBound? Paper)
{
    // The fits take one point a size. Seeds repeat a size's error of shape, so counting each would make the interval falsely narrow.
    public PowerFit? Rounds => PowerFit.Of(Means.Select(mean => (mean.Nodes, mean.Rounds)));

    public PowerFit? Messages => PowerFit.Of(Means.Select(mean => (mean.Nodes, mean.Messages)));
}

/// <summary>What a sweep's rows say: means, fitted exponents and failures.</summary>
internal sealed class SweepSummary(IReadOnlyList<SweepRow> rows)
{
    public const string Caveat =
        "The paper's exponents are upper bounds, up to polylogarithmic factors. Those factors bend the fitted exponents "
        + "at these sizes, so a fit neither confirms nor refutes an asymptotic bound.";

    public IReadOnlyList<SweepRow> Rows => rows;

    public SweepHeading Heading => rows[0].Heading;

    /// <summary>False for one shard of several, whose means would mislead.</summary>
    public bool IsWhole => Heading.Shard.Count == 1;

    public IReadOnlyList<SweepRow> Failures { get; } = [.. rows.Where(row => !row.IsVerified)];

    public IReadOnlyList<Series> Series => field ??= !IsWhole ? [] :
    [
        .. rows.Where(row => row.IsVerified).GroupBy(row => (row.Point.Family, row.Point.Variant)).Select(runs => new Series(
            runs.Key.Family, runs.Key.Variant, [.. runs.GroupBy(row => row.Point.Size).Select(Mean)], PaperBound.Of(Heading.Problem, runs.Key.Variant))),
    ];

    public string Title =>
        $"Sweep of {Heading.Problem}{(Heading.Options.Length > 0 ? $" ({Heading.Options})" : "")}{(IsWhole ? "" : $", shard {Heading.Shard}")}";

    public string Outcome
    {
        get
        {
            var (first, last) = (rows.Min(row => row.Point.Seed), rows.Max(row => row.Point.Seed));
            var seeds = first == last ? $"seed {first}" : $"seeds {first} to {last}";
            return $"{rows.Count:N0} {(rows.Count == 1 ? "run" : "runs")}, {seeds}, {(Failures.Count == 0 ? "all verified" : $"{Failures.Count:N0} NOT verified")}";
        }
    }

    public JsonObject ToJson() => new()
    {
        ["schema"] = SweepCsv.FormatVersion,
        ["problem"] = Heading.Problem,
        ["sweep"] = Heading.Sweep,
        ["shard"] = Heading.Shard.ToString(),
        ["seed"] = rows.Min(row => row.Point.Seed),
        ["runs"] = rows.Count,
        ["verified"] = Failures.Count == 0,
        ["failures"] = new JsonArray([.. Failures.Select(row => new JsonObject { ["run"] = row.Point.Number, ["failure"] = row.Failure, ["detail"] = row.Detail })]),
        ["fits"] = new JsonArray([.. Series.Select(series => new JsonObject
        {
            ["family"] = series.Family,
            ["method"] = series.Variant.Method,
            ["eps"] = series.Variant.Epsilon?.ToString(),
            ["sizes"] = series.Means.Count,
            ["rounds"] = ToJson(series.Rounds, series.Paper?.Rounds),
            ["messages"] = ToJson(series.Messages, series.Paper?.Messages),
        })]),
        ["caveat"] = Caveat,
    };

    private static JsonObject ToJson(PowerFit? fit, double? paper)
    {
        static double? Rounded(double? value) => value is { } number && double.IsFinite(number) ? Math.Round(number, 4) : null;
        return new() { ["exponent"] = Rounded(fit?.Exponent), ["low"] = Rounded(fit?.Low), ["high"] = Rounded(fit?.High), ["paper"] = Rounded(paper) };
    }

    private static SizeMean Mean(IGrouping<int, SweepRow> runs) => new(
        runs.Key, runs.Count(), runs.Average(row => row.Nodes), runs.Average(row => row.Edges),
        runs.Average(row => row.Costs!.Rounds), runs.Average(row => row.Costs!.Messages));
}
