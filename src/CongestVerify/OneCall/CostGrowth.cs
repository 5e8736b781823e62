using CongestVerify.Checking;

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
    private readonly Knowledge granted;

    internal CostGrowth(IReadOnlyList<(int Nodes, Ledger Cost)> runs, Knowledge granted)
    {
        (Runs, this.granted) = (runs, granted);
        (Rounds, Messages) = (Fit(cost => cost.Rounds), Fit(cost => cost.Messages));
    }

    /// <summary>Every run, by size and then seed.</summary>
    public IReadOnlyList<(int Nodes, Ledger Cost)> Runs { get; }

    /// <summary>The growth of the rounds; null unless two sizes had any.</summary>
    public FittedExponent? Rounds { get; }

    /// <summary>The growth of the messages; null unless two sizes had any.</summary>
    public FittedExponent? Messages { get; }

    /// <summary>The mean costs at each size, and the exponents.</summary>
    public override string ToString() => string.Join('\n', Report.Table(
    [
        ["n", "rounds", "messages"],
        .. Means().Select(object[] (size) => [size.Key, size.Average(cost => cost.Rounds), size.Average(cost => cost.Messages)]),
        ["fit", Rounds?.ToString() ?? "none", Messages?.ToString() ?? "none"],
    ]).Concat(Report.Granted(granted)));

    private IEnumerable<IGrouping<int, Ledger>> Means() => Runs.GroupBy(run => run.Nodes, run => run.Cost);

    // One point per size: seeds that repeat a deterministic cost must not narrow the interval.
    private FittedExponent? Fit(Func<Ledger, long> measure) =>
        PowerFit.Of(Means().Select(size => ((double)size.Key, size.Average(measure)))) is { } fit ? new(fit.Exponent, fit.Margin) : null;
}

/// <summary>Runs a program over sizes and fits the exponents of its costs.</summary>
public static class Sweeping
{
    /// <summary>Sweeps a family as the command line names it: <c>path</c>, <c>grid</c>, <c>gnp:N,0.1</c>.</summary>
    public static CostGrowth Sweep<T>(this NodeProgram<T> program, string family, IEnumerable<int> sizes, int seeds = 3, RunOptions? options = null) =>
        program.Sweep((n, seed) => Families.OfSize(family, n, seed), sizes, seeds, options);

    /// <summary>Sweeps the graphs that a function gives for each size and seed.</summary>
    public static CostGrowth Sweep<T>(this NodeProgram<T> program, Func<int, long, Graph> family, IEnumerable<int> sizes, int seeds = 3, RunOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(seeds);
        options ??= new();
        int[] distinct = [.. sizes.Distinct().Order()];
        if (distinct.Length < 2) throw new InputException("A sweep needs at least two different sizes to fit an exponent.");
        var runs =
            from n in distinct
            from offset in Enumerable.Range(0, seeds)
            let graph = family(n, options.Seed + offset)
            select (graph.NodeCount, Simulator.Run(graph, program, options with { Seed = options.Seed + offset }).Cost);
        return new([.. runs], program.Knows);
    }
}
