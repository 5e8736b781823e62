using CongestVerify.Checking;
using CongestVerify.Experiments;
using CongestVerify.Problems;

namespace CongestVerify.Cli;

/// <summary>Runs as tables for people: one method by stage, or several side by side.</summary>
internal static class RunText
{
    public static void Write(TextWriter writer, Problem problem, string graphName, Graph graph, IReadOnlyList<(RunRequest Request, RunResult Result)> runs)
    {
        var (request, first) = runs[0];
        writer.WriteLine($"{problem.Name} on {graphName}: {Wording.Count(graph.NodeCount, "node")}, {Wording.Count(graph.EdgeCount, graph.IsDirected ? "arc" : "edge")}, "
            + $"seed {request.Options.Seed}, {first.Cost.BandwidthBits} bits per message");
        writer.WriteLine();
        Costs(problem, graph, runs).WriteTo(writer);
        writer.WriteLine();
        if (runs.Count == 1 && first.Cost.Stages.Count > 0)
        {
            Stages(first.Cost).WriteTo(writer);
            writer.WriteLine();
        }

        foreach (var (asked, result) in runs)
        {
            if (RunJson.RangeOf(result.Cost) is { } range) writer.WriteLine($"ε = {asked.Epsilon} lies in the range: {string.Join("; ", range.Split('+').Select(DescribeRange))}.");
            if (RunJson.Retries(result.Cost) is > 0 and var retries) writer.WriteLine($"{asked.Method} met a rare event and retried {retries} time(s); the costs include that.");
        }
        foreach (var summary in runs.Select(run => run.Result.DescribeSummary()).Distinct()) writer.WriteLine($"Result: {summary}.");
        foreach (var group in runs.GroupBy(run => run.Result.Verdict))
        {
            var who = runs.Count == 1 ? "" : group.Count() == runs.Count ? " for every method" : $" for {string.Join(", ", group.Select(run => run.Request.Method))}";
            writer.WriteLine(group.Key.Violation is { } violation ? $"WRONG{who}: {violation.Describe(graph)}." : $"Verified{who}: {group.Key.Statement}.");
        }
    }

    private static TextTable Costs(Problem problem, Graph graph, IEnumerable<(RunRequest Request, RunResult Result)> runs)
    {
        TextTable table = new("method", "rounds", "messages", "messages ÷ n²", "broadcasts", "busiest edge", "verified");
        foreach (var (request, (cost, _, verdict, _)) in runs)
        {
            var perPair = cost.Messages / Math.Max(1, (double)graph.NodeCount * graph.NodeCount);
            table.Add(Variant.Of(problem, request), cost.Rounds, cost.Messages, perPair, cost.Broadcasts, cost.MaxEdgeCongestion, verdict.IsAccepted ? "yes" : "NO");
        }
        return table;
    }

    private static TextTable Stages(Ledger cost)
    {
        TextTable table = new("stage", "rounds", "messages", "bits");
        foreach (var stage in cost.Stages) table.Add(stage.Name, stage.Rounds, stage.Messages, stage.Bits);
        return table;
    }

    private static string DescribeRange(string range) => range switch
    {
        "ldc" => "below 1/(2 log₂ n), which uses the LDC simulation (Theorem 2.1)",
        "general" => "from 1/(2 log₂ n) to below 1/2, which uses the general simulation (Theorem 3.9)",
        _ => "from 1/2 to 1, which uses the star simulation (Theorem 3.10)",
    };
}
