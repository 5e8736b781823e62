using CongestVerify.Algorithms;
using CongestVerify.Experiments;
using CongestVerify.Problems;

namespace CongestVerify.Reports;

/// <summary>The report of <c>run</c>: costs, and for each method its stages, its clusters and the load on each edge.</summary>
internal sealed class RunPage
{
    private const int MostDrawnLevels = 6, BusiestListed = 10;

    private readonly Report report;
    private readonly Problem problem;
    private readonly Graph graph;
    private readonly Spot[]? spots;

    private RunPage(Report report, Problem problem, Graph graph) =>
        (this.report, this.problem, this.graph, spots) = (report, problem, graph, Drawing.IsReadable(graph) ? Layout.Of(graph) : null);

    public static Report Of(Problem problem, string graphName, Graph graph, IReadOnlyList<(RunRequest Request, RunResult Result)> runs)
    {
        Report report = new(
            $"{problem.Name} on {graphName}",
            $"{graph.NodeCount:N0} nodes, {graph.EdgeCount:N0} {(graph.IsDirected ? "arcs" : "edges")}, seed {runs[0].Request.Options.Seed}, "
                + $"{runs[0].Result.Cost.BandwidthBits} bits per message.");
        report.Heading("Costs");
        report.Add(Html.Table(["method", "rounds", "busy rounds", "messages", "bits", "broadcasts", "busiest edge", "outputs"], runs.Select(run =>
        {
            var (cost, _, verdict, _) = run.Result;
            var badge = verdict.IsAccepted ? Html.Badge(Tone.Good, "verified") : Html.Badge(Tone.Bad, "wrong");
            return new object[] { Variant.Of(problem, run.Request), cost.Rounds, cost.BusyRounds, cost.Messages, cost.Bits, cost.Broadcasts, cost.MaxEdgeCongestion, badge };
        })));
        var costs = runs.Select(run => (Variant.Of(problem, run.Request), (double)run.Result.Cost.Messages, (double)run.Result.Cost.Rounds));
        report.Show(CostPlots.Tradeoff("tradeoff", "Rounds against messages", $"{problem.Name}, n = {graph.NodeCount:N0}. Lower and further left is cheaper.", costs));
        if (graph.NodeCount > 0 && !Drawing.IsReadable(graph))
            report.Paragraph($"A drawing is readable up to {Drawing.MostNodes} nodes and {Drawing.MostLinks:N0} links, so this graph gets summaries instead.");

        var page = new RunPage(report, problem, graph);
        foreach (var (request, result) in runs) page.Add(request, result);
        return report;
    }

    private void Add(RunRequest request, RunResult result)
    {
        var ((cost, _, verdict, _), variant) = (result, Variant.Of(problem, request));
        report.Heading($"Method {variant}");
        report.Paragraph(
            $"Result: {result.DescribeSummary()}. "
            + (verdict.Violation is { } violation ? $"WRONG: {violation.Describe(graph)}." : $"Verified: {verdict.Statement}."));
        if (cost.Messages == 0) return;

        report.Subheading("Cost by stage");
        var plot = report.Keep(CostPlots.Stages($"{request.Method}-stages", $"Messages by stage: {variant}", cost));
        var table = Html.Table(["stage", "rounds", "messages", "bits"], cost.Stages.Select(stage => new object[] { stage.Name, stage.Rounds, stage.Messages, stage.Bits }));
        report.Add($"""<div class="beside">{plot}{table}</div>""");
        report.Add($"""<p class="note">Stages may overlap in time, so their messages add up and their rounds need not.</p>""");
        AddClusters(request, RunJson.RangeOf(cost));
        AddLoads(request.Method, new(graph, cost));
    }

    private void AddClusters(RunRequest request, string? range)
    {
        var (layers, provenance) = Clusters(request, range);
        if (provenance is null) return;
        report.Subheading("Clusters");
        report.Paragraph(provenance);
        if (layers.Count == 0) return;
        report.Add(Html.Table(["clustering", "clusters", "nodes in them", "largest", "deepest tree", "F edges"], layers.Select(layer => new object?[]
        {
            layer.Title, layer.Sizes.Count, layer.Sizes.Sum(), layer.Sizes.Max(), layer.Members.Max(member => member?.Depth), layer.FEdgeCount,
        })));
        foreach (var layer in spots is null ? [] : layers.Take(MostDrawnLevels))
            report.Show(Figure.Of($"{request.Method}-{layer.Name}", ClusterDrawing.Of(graph, spots!, layer)));
    }

    /// <summary>
    /// Builds the clusters again from the run's own seed, and says how they stand to the run. No sentence means that it has none.
    /// </summary>
    private (List<ClusterLayer> Layers, string? Provenance) Clusters(RunRequest request, string? range)
    {
        var network = request.Unweighted ? graph.Unweighted() : graph;
        if (problem is LdcProblem || request.Method == Methods.Ldc || range == "ldc")
        {
            var decomposition = LdcProblem.Decompose(network, range is null ? request : request with { Beta = Ldc.DefaultBeta });
            return ([ClusterLayer.Of(LdcView.Of(decomposition))], "This is the decomposition that the run built.");
        }
        if (range is null && problem is not HierarchyProblem) return ([], null);
        if (range?.Contains('+') == true)
            return ([], "The graph's components fall into different ranges of ε, so there is no one clustering to show.");
        return ([.. ClusterLayer.Of(HierarchyView.Of(HierarchyProblem.Build(network, request)))], problem is ApspProblem && range == "general"
            ? "The run built ⌈n^ε⌉ independent pruned hierarchies. This is one more, built in the same way from other coins: "
                + "it shows what they look like, and is none of them."
            : "This is the pruned hierarchy that the run built.");
    }

    private void AddLoads(string method, EdgeLoads loads)
    {
        report.Subheading("Load per edge");
        if (spots is not null)
        {
            report.Show(Figure.Of($"{method}-load", loads.Draw($"Messages across each edge, in both directions: {method}", spots)));
        }
        else
        {
            report.Add(Html.Table(["messages across the edge", "edges"], loads.Bands.Select(band =>
                new object[] { band.Range, Html.Bar((double)band.Links / loads.Links.Count, $"{band.Links:N0}") })));
        }
        var busiest = loads.Links.OrderByDescending(link => link.Load).Take(BusiestListed);
        report.Add(Html.Folded("The busiest edges", Html.Table(
            ["between", "and", "messages"], busiest.Select(link => new object[] { graph.NameOf(link.First), graph.NameOf(link.Second), link.Load }))));
    }
}
