using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Reports;

/// <summary>A counterexample drawn and stepped: the whole of the report of <c>replay</c>, and a part of those of <c>verify</c> and <c>errata</c>.</summary>
internal static class CounterexamplePage
{
    private const int MostLayers = 4, MostNodesWithIds = 20;

    private static readonly Pen Culprit = new(Palette.Alarm, 3.5), Edge = new(Palette.Muted, 1.4), Differing = new(Palette.Alarm, 2, IsDashed: true, HasArrow: true);

    public static Report Of(Property property, Replay replay)
    {
        Report report = new($"Replay of {replay.Saved.Owner}", replay.FailsAgain ? "The saved failure happens again." : "The saved failure no longer happens.");
        AddTo(report, "counterexample", property, replay);
        return report;
    }

    public static void AddTo(Report report, string name, Property property, Replay replay)
    {
        var graph = replay.Graph;
        report.Add(Html.Facts([ReplayText.Labelled("Property", property.Name), .. ReplayText.Summary(replay)]));
        var spots = Drawing.IsReadable(graph) ? Layout.Of(graph) : null;
        if (spots is null) report.Paragraph($"With {graph.NodeCount:N0} nodes and {graph.LinkCount:N0} links, the graph is too large to draw.");
        else report.Show(Figure.Of(name, Draw(replay, spots)));

        foreach (var layer in spots is null ? [] : Layers(property, replay.Saved.Case).Take(MostLayers))
        {
            var clusters = ClusterDrawing.Of(graph, spots!, layer);
            report.Show(Figure.Of($"{name}-{layer.Name}", Blame(clusters with { Title = $"{replay.Saved.Owner}: {layer.Title}" }, replay)));
        }

        var bare = spots is null ? null : Markup.Of($"<figure>{SvgDrawing.Of(Plain(replay, spots))}</figure>");
        report.Add(Stepper.Of(replay, bare) ?? Markup.Of($"<p>This check sends no message, so there are no rounds to step through.</p>"));
    }

    private static Drawing Plain(Replay replay, Spot[] spots)
    {
        var (graph, ids) = (replay.Graph, replay.Saved.Case.Ids!);
        var nodes = spots.Select((spot, node) => new DrawnNode(graph.NameOf(node), spot, Shape.Plain, graph.NodeCount <= MostNodesWithIds ? $"ID {ids[node]}" : null));
        return new("", [.. nodes], [.. Drawing.EdgesOf(graph, Edge)], []);
    }

    private static Drawing Draw(Replay replay, Spot[] spots)
    {
        var drawing = Blame(Plain(replay, spots) with { Title = $"{replay.Saved.Owner}: {replay.Saved.Property}" }, replay);
        var first = replay.Guests.Select(guest => guest.Difference).OfType<GuestDifference>().MinBy(difference => difference.Round);
        var (message, meaning) = first?.Expected?.Round == first?.Round ? (first?.Expected, "expected") : (first?.Actual, "unexpected");
        if (!replay.FailsAgain || message is not { Deed: Deed.Heard, Peer: { } sender }) return drawing;
        return drawing with
        {
            Edges = [.. drawing.Edges, new(sender, first!.Node, Differing, $"[{string.Join(' ', message.Values)}]") { IsBent = true }],
            Key = [.. drawing.Key, new($"message {meaning} in round {first.Round}", Differing)],
        };
    }

    /// <summary>Rings the node that the violation names, and says what went wrong.</summary>
    private static Drawing Blame(Drawing drawing, Replay replay)
    {
        if (!replay.FailsAgain) return drawing with { Caption = "The saved failure no longer happens." };
        var violation = replay.Outcome.Violation!;
        drawing = drawing with { Caption = violation.Describe(replay.Graph) };
        return violation.Node is not { } culprit ? drawing : drawing with
        {
            Nodes = [.. drawing.Nodes.Select((node, index) => index == culprit ? node with { Shape = node.Shape with { Outline = Culprit } } : node)],
            Key = [.. drawing.Key, new("where it fails", Shape: Shape.Plain with { Outline = Culprit })],
        };
    }

    /// <summary>The clusters of the property's last run that returned any.</summary>
    private static IEnumerable<ClusterLayer> Layers(Property property, Case input)
    {
        object? last = null;
        property.Test(new Trial(new(input.Graph, input.Options), input.Options, new()) { Ran = run => last = run is Run<Hierarchy> or Run<LdcCluster> ? run : last });
        return last switch
        {
            Run<Hierarchy> run => ClusterLayer.Of(HierarchyView.Of(run)),
            Run<LdcCluster> run => [ClusterLayer.Of(LdcView.Of(run))],
            _ => [],
        };
    }
}
