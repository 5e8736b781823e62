using CongestVerify.Experiments;

namespace CongestVerify.Commands;

/// <summary>Runs as tables for people: one method by stage, or several side by side.</summary>
internal static class RunText
{
    /// <summary>Where a later run stopped, each verdict names its methods, so that it cannot be read as that run's.</summary>
    public static void Write(TextWriter writer, Problem problem, string graphName, GraphDocument document, IReadOnlyList<RunResult> runs, bool isCutShort)
    {
        var (graph, first) = (document.Graph, runs[0]);
        var weights = !graph.IsWeighted ? "no weights"
            : first.Request.Unweighted || problem.IgnoresWeights ? "weights not used"
            : document.WeightSource is { } origin ? $"weights from {origin}" : "weighted";
        writer.WriteLine($"{problem.Name} on {graphName}: {Wording.Count(graph.NodeCount, "node")}, {Wording.Count(graph.EdgeCount, graph.IsDirected ? "arc" : "edge")}, "
            + $"{weights}, seed {first.Request.Options.Seed}, {first.Cost.BandwidthInWords}");
        writer.WriteLine();
        Costs(problem, graph, runs).WriteTo(writer);
        writer.WriteLine();
        if (runs.Count == 1 && first.Cost.Stages.Count > 0)
        {
            Stages(first.Cost).WriteTo(writer);
            writer.WriteLine();
        }

        foreach (var run in runs)
        {
            foreach (var label in run.Labels) writer.WriteLine(label.Explanation);
            if (run.Retries > 0)
                writer.WriteLine($"{run.Request.Method} met a rare event and retried {run.Retries} time(s); the costs include that.");
        }
        foreach (var summary in runs.Select(run => run.DescribeSummary()).OfType<string>().Distinct()) writer.WriteLine(summary);
        foreach (var group in runs.GroupBy(run => run.Verdict))
        {
            var who = isCutShort || group.Count() < runs.Count ? $" for {string.Join(", ", group.Select(run => run.Request.Method))}"
                : runs.Count == 1 ? "" : " for every method";
            writer.WriteLine(group.Key.Violation is { } violation ? $"WRONG{who}: {violation.Describe(graph)}." : $"Verified{who}: {group.Key.Statement}.");
        }
    }

    private static TextTable Costs(Problem problem, Graph graph, IEnumerable<RunResult> runs)
    {
        TextTable table = new("method", "rounds", "messages", "messages ÷ n²", "broadcasts", "highest load", "verified");
        foreach (var (request, cost, _, verdict) in runs)
        {
            var perPair = cost.Messages / Math.Max(1, (double)graph.NodeCount * graph.NodeCount);
            table.Add(new Variant(problem, request), cost.Rounds, cost.Messages, perPair, cost.Broadcasts, cost.MaxEdgeCongestion, verdict.IsAccepted ? "yes" : "NO");
        }
        return table;
    }

    private static TextTable Stages(Ledger cost)
    {
        TextTable table = new("stage", "rounds", "messages", "bits");
        foreach (var stage in cost.Stages) table.Add(stage.Name, stage.Rounds, stage.Messages, stage.Bits);
        return table;
    }
}
