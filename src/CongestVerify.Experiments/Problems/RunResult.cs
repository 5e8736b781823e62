using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;

namespace CongestVerify.Experiments;

/// <summary>One judged run.</summary>
/// <param name="Request">What was asked.</param>
/// <param name="Cost">What the simulator counted.</param>
/// <param name="Figures">What is computed from the nodes' own outputs, under their JSON names.</param>
/// <param name="Verdict">What an independent oracle or invariant made of every node's output.</param>
internal sealed record RunResult(RunRequest Request, Ledger Cost, IReadOnlyList<(string Name, object? Value)> Figures, RunVerdict Verdict)
{
    /// <summary>Made only when asked for, since loading the JSON library takes a fifth of a small run's time.</summary>
    public JsonObject Summary => JsonFields.Of(Figures);

    public required IReadOnlyList<LabelValue> Labels { get; init; }

    public required OutputTable Table { get; init; }

    public required Func<ClusterPicture?> Clusters { get; init; }

    /// <summary>A node counts a retry by noting a label that ends in that word.</summary>
    public long Retries => Cost.Notes.Keys.Sum(label => label.EndsWith("retry", StringComparison.Ordinal) ? Cost.Notes[label] : 0);

    /// <summary>The summary as a sentence; null if the judge gave none.</summary>
    public string? DescribeSummary()
    {
        // As in the JSON, the last figure of a name counts.
        Dictionary<string, object?> byName = [];
        foreach (var (name, value) in Figures) byName[name] = value;
        List<string> figures = [];
        foreach (var (name, value) in byName)
        {
            if (value is not null) figures.Add($"{Wording.OfField(name)} = {Describe(value)}");
        }
        return figures.Count > 0 ? $"Result: {string.Join("; ", figures)}." : null;
    }

    private static string? Describe(object figure) => figure is bool flag ? flag ? "yes" : "no" : Convert.ToString(figure, CultureInfo.InvariantCulture);
}

/// <param name="Statement">What was checked, worded as the fact that holds if there is no violation.</param>
/// <param name="Violation">The first thing found wrong.</param>
internal sealed record RunVerdict(string Statement, Violation? Violation)
{
    public bool IsAccepted => Violation is null;

    /// <summary>Knowledge that the nodes did not pay for is missing from the costs, so the verdict says so.</summary>
    public static RunVerdict Of(Judgement judgement, Knowledge granted, string? otherModel)
    {
        var remark = granted == Knowledge.None ? "" : $" (nodes knew {granted} for free)";
        var model = otherModel is null ? "" : $", in {otherModel}";
        return new(judgement.Statement + model + remark, judgement.Violation);
    }
}

/// <summary>What a <see cref="RunLabel"/> said of one run.</summary>
internal sealed record LabelValue(string Name, string Value, string Explanation);

/// <summary>The outputs in full, for <c>--out</c>.</summary>
internal sealed record OutputTable(IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    public void Save(string path) => CsvOutput.Write(path, Columns, csv =>
    {
        var cells = new CsvCell[Columns.Count];
        foreach (var row in Rows)
        {
            if (row.Length != cells.Length)
                throw new InputException($"The problem's table has {cells.Length} columns, and a row has {row.Length}.");
            for (var i = 0; i < cells.Length; i++) cells[i] = TextOf(row[i]);
            csv.Row(cells);
        }
    });

    private static string? TextOf(object? cell) => cell switch
    {
        string text => text,
        IEnumerable items => string.Join(' ', items.Cast<object?>().Select(TextOf)),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };
}
