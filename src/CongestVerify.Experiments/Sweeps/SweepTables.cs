using CongestVerify.Checking;

namespace CongestVerify.Experiments;

/// <summary>The cells of a sweep's two tables, which the terminal and the report share.</summary>
internal static class SweepTables
{
    public static string[] MeanHeadings => ["family", "n", "method", "rounds", "messages", "messages ÷ n²", "beats the baselines in"];

    public static string[] FitHeadings => ["family", "method", "rounds", "paper", "messages", "paper", "statement"];

    public static IEnumerable<object?[]> Means(IEnumerable<Series> all) =>
        from series in all
        from mean in series.Means
        group (series.Variant, Mean: mean) by (series.Family, mean.Size) into rivals
        let baselines = rivals.Where(rival => rival.Variant.IsBaseline).Select(rival => rival.Mean).ToList()
        from rival in rivals
        select new object?[]
        {
            rivals.Key.Family, rivals.Key.Size, $"{rival.Variant}", (long)Math.Round(rival.Mean.Rounds), (long)Math.Round(rival.Mean.Messages),
            rival.Mean.Messages / Math.Max(1, rival.Mean.Nodes * rival.Mean.Nodes), rival.Variant.IsBaseline || baselines.Count == 0 ? "" : Wins(rival.Mean, baselines),
        };

    public static IEnumerable<object?[]> Fits(IEnumerable<Series> all) => all.Select(series => new object?[]
    {
        series.Family, $"{series.Variant}", Describe(series.Rounds), $"{series.Paper?.Rounds:0.00}", Describe(series.Messages), $"{series.Paper?.Messages:0.00}",
        series.Paper?.Statement,
    });

    /// <summary>The costs in which a method is below every baseline that the sweep ran.</summary>
    private static string Wins(SizeMean own, List<SizeMean> baselines) =>
        (baselines.TrueForAll(other => own.Rounds < other.Rounds), baselines.TrueForAll(other => own.Messages < other.Messages)) switch
        {
            (true, true) => "both",
            (true, false) => "rounds",
            (false, true) => "messages",
            _ => "neither",
        };

    private static string Describe(PowerFit? fit) =>
        fit is null ? "" : double.IsFinite(fit.Margin) ? $"{fit.Exponent:0.00} ± {fit.Margin:0.00}" : $"{fit.Exponent:0.00} ± ?";
}
