using CongestVerify.Experiments;

namespace CongestVerify;

/// <summary>The k of the law c·n^k that fits some costs best.</summary>
/// <param name="Value">k.</param>
/// <param name="Margin">Half the width of its 95% confidence interval, if the costs follow such a law at all.</param>
public sealed record FittedExponent(double Value, double Margin)
{
    /// <summary>As in <c>n^2.01 ± 0.03</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"n^{Value:0.00}") + (double.IsFinite(Margin) ? FormattableString.Invariant($" ± {Margin:0.00}") : "");
}

/// <summary>How a program's costs grew with n. The fit describes the sizes that were run, and proves nothing about larger ones.</summary>
public sealed class CostGrowth
{
    private readonly Series series;
    private readonly Knowledge granted;

    internal CostGrowth(IReadOnlyList<(int Nodes, Ledger Cost)> runs, Series series, Knowledge granted)
    {
        (Runs, this.series, this.granted) = (runs, series, granted);
        (Rounds, Messages) = (ExponentOf(series.Rounds), ExponentOf(series.Messages));
    }

    /// <summary>Every run, by size and then seed.</summary>
    public IReadOnlyList<(int Nodes, Ledger Cost)> Runs { get; }

    /// <summary>The growth of the rounds; null unless two sizes had any.</summary>
    public FittedExponent? Rounds { get; }

    /// <summary>The growth of the messages; null unless two sizes had any.</summary>
    public FittedExponent? Messages { get; }

    /// <summary>What the sweep of a check found of its demands; null for the sweep of a bare program. It stops at a failure.</summary>
    public CheckVerdict? Verdict { get; internal init; }

    /// <summary>The mean costs at each size, and the exponents.</summary>
    public override string ToString()
    {
        static long Whole(double mean) => (long)Math.Round(mean, MidpointRounding.AwayFromZero);
        TextTable table = new("n", "rounds", "messages");
        foreach (var mean in series.Means)
            table.Add(FormattableString.Invariant($"{mean.Size:N0}"), Whole(mean.Rounds), Whole(mean.Messages));
        table.Add("fit", Rounds?.ToString() ?? "none", Messages?.ToString() ?? "none");
        return string.Join('\n', table.Lines().Concat(Verdict is null ? ModelText.Granted(granted) : [Verdict.ToString()]));
    }

    private static FittedExponent? ExponentOf(PowerFit? fit) => fit is null ? null : new(fit.Exponent, fit.Margin);
}
