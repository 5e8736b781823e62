using System.Text.Json.Nodes;

namespace CongestVerify.Problems;

/// <summary>One judged run.</summary>
/// <param name="Cost">What the simulator counted.</param>
/// <param name="Summary">Figures computed from the nodes' own outputs, under their JSON names.</param>
/// <param name="Verdict">What an independent oracle or invariant made of every node's output.</param>
/// <param name="Table">The outputs in full.</param>
internal sealed record RunResult(Ledger Cost, JsonObject Summary, Verdict Verdict, OutputTable Table)
{
    public string DescribeSummary() => string.Join(", ", Summary.Where(field => field.Value is not null).Select(field => $"{field.Key} {field.Value}"));
}

/// <param name="Statement">What was checked, worded as the fact that holds if there is no violation.</param>
/// <param name="Violation">The first thing found wrong.</param>
internal sealed record Verdict(string Statement, Violation? Violation)
{
    public bool IsAccepted => Violation is null;
}

/// <summary>The rows of <c>--out</c>, made only if they are asked for.</summary>
internal sealed record OutputTable(string[] Columns, Action<CsvOutput> WriteRows);
