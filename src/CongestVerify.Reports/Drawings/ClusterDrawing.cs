using CongestVerify.Problems;

namespace CongestVerify.Reports;

/// <summary>Disjoint cluster trees, with the F edges that lead into them.</summary>
/// <param name="Name">Tells it from the other levels in a file name.</param>
/// <param name="Title">What it is.</param>
/// <param name="Members">Each node's cluster, or null.</param>
/// <param name="Owned">The far ends of each node's F edges.</param>
internal sealed record ClusterLayer(string Name, string Title, IReadOnlyList<Membership?> Members, IReadOnlyList<int[]> Owned)
{
    public static ClusterLayer Of(LdcView view) => new("clusters", "LDC decomposition", view.Members, view.Owned);

    /// <summary>
    /// The levels that have a cluster. A node's F edges show at the level of its last cluster, since they lead into that level's.
    /// </summary>
    public static IEnumerable<ClusterLayer> Of(HierarchyView view) =>
        from level in Enumerable.Range(0, view.Kappa)
        where view.Levels[level].Any(member => member is not null)
        select new ClusterLayer(
            $"level-{level}", $"Level {level} of the hierarchy", view.Levels[level],
            [.. view.Owned.Select((ends, node) => view.LevelOf(node) == level + 1 ? ends : [])]);

    public IReadOnlyList<int> Sizes => [.. Members.OfType<Membership>().CountBy(member => member.Centre).Select(cluster => cluster.Value)];

    public int FEdgeCount => Owned.Sum(ends => ends.Length);
}

internal static class ClusterDrawing
{
    private static readonly Pen FEdge = new(Palette.Ink, 1, IsDashed: true, HasArrow: true);

    public static Drawing Of(Graph graph, Spot[] spots, ClusterLayer layer)
    {
        var (members, colours) = (layer.Members, Colours(graph, layer.Members));
        var plain = new Pen(Palette.Faint, graph.LinkCount > 300 ? 0.4 : 1);
        var fEdge = layer.FEdgeCount > 100 ? FEdge with { Colour = Palette.Muted, Width = 0.6 } : FEdge;
        Shape ShapeOf(Membership? member) =>
            member is null
                ? Shape.Plain
                : new(Palette.Tint(colours[member.Centre]), new(colours[member.Centre], 2), IsSquare: member.Parent < 0);
        bool Owns(int node, int end) => layer.Owned[node].Contains(end);
        bool IsSpecial(int node, int other) => Owns(node, other) || members[node]?.Parent == other;

        // Weights and directions play no part in clustering.
        List<DrawnEdge> edges =
            [.. Drawing.EdgesOf(graph.Unweighted(), plain).Where(edge => !IsSpecial(edge.From, edge.To) && !IsSpecial(edge.To, edge.From))];
        var hasOthers = edges.Count > 0;
        edges.AddRange(
            from node in Enumerable.Range(0, graph.NodeCount)
            from end in layer.Owned[node]
            where node < end || !Owns(end, node)
            select new DrawnEdge(node, end, fEdge) { IsTwoWay = Owns(end, node) });
        edges.AddRange(
            from entry in members.Index()
            where entry.Item is { Parent: >= 0 }
            select new DrawnEdge(entry.Index, entry.Item.Parent, new(colours[entry.Item.Centre], graph.LinkCount > 300 ? 2 : 3.5)));

        var sample = Palette.Clusters[0];
        List<KeyEntry> key = [new("centre", Shape: new(Palette.Tint(sample), new(sample, 2), IsSquare: true))];
        if (members.Contains(null)) key.Add(new("in no cluster", Shape: Shape.Plain));
        if (members.Any(member => member is { Parent: >= 0 })) key.Add(new("cluster tree", new(sample, 3.5)));
        if (layer.FEdgeCount > 0) key.Add(new("F edge, from its owner", FEdge));
        if (hasOthers) key.Add(new("other edge", new(Palette.Faint, 1)));
        return new(layer.Title, [.. spots.Select((spot, node) => new DrawnNode(graph.NameOf(node), spot, ShapeOf(members[node])))], edges, key);
    }

    /// <summary>Gives each centre the colour that its neighbouring clusters, and then all clusters, have used least.</summary>
    private static Dictionary<int, string> Colours(Graph graph, IReadOnlyList<Membership?> members)
    {
        // Among singletons alone, colours would only suggest clusters that are not there.
        if (members.All(member => member is not { Parent: >= 0 }))
            return members.OfType<Membership>().ToDictionary(member => member.Centre, _ => Palette.Clusters[0]);
        Dictionary<int, string> colours = [];
        var clusters = members.Index().Where(entry => entry.Item is not null).GroupBy(entry => entry.Item!.Centre, entry => entry.Index);
        foreach (var cluster in clusters.OrderByDescending(nodes => nodes.Count()))
        {
            var nearby = cluster.SelectMany(node => graph.Neighbours(node).ToArray())
                .Select(neighbour => members[neighbour] is { } other ? colours.GetValueOrDefault(other.Centre) : null).ToList();
            colours[cluster.Key] = Palette.Clusters.MinBy(colour => (nearby.Count(colour.Equals), colours.Values.Count(colour.Equals)))!;
        }
        return colours;
    }
}
