using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;
using Box = Microsoft.Msagl.Core.Layout.Node;
using Link = Microsoft.Msagl.Core.Layout.Edge;

namespace CongestVerify.Reports;

/// <summary>Places a graph's nodes by multidimensional scaling. The same graph always gets the same places.</summary>
internal static class Layout
{
    private const double NarrowestRow = 420, WidestRow = 1000;

    public static Spot[] Of(Graph graph)
    {
        var radius = Drawing.RadiusFor(graph.NodeCount);
        var edgeLength = Math.Clamp(330 / Math.Sqrt(graph.NodeCount), 4.5 * radius, 130);
        var labels = Oracles.Components(graph);
        var components = Enumerable.Range(0, graph.NodeCount).GroupBy(node => labels[node]).Select(nodes => nodes.ToArray());

        // Components stand in rows, the largest first.
        var spots = new Spot[graph.NodeCount];
        var (corner, rowHeight) = (new Spot(0, 0), 0.0);
        foreach (var nodes in components.OrderByDescending(nodes => nodes.Length))
        {
            var placed = Snake(graph, nodes, edgeLength) ?? AtOrigin(Scale(graph, nodes, edgeLength, radius));
            var (width, height) = (placed.Max(spot => spot.X), placed.Max(spot => spot.Y));
            if (corner.X > 0 && corner.X + width > WidestRow) (corner, rowHeight) = (new(0, corner.Y + rowHeight + edgeLength), 0);
            foreach (var (index, node) in nodes.Index()) spots[node] = corner + placed[index];
            (corner, rowHeight) = (corner + new Spot(width + edgeLength, 0), Math.Max(rowHeight, height));
        }
        return Fit(spots, (double)graph.LinkCount / graph.NodeCount, radius);
    }

    private static Spot[] Scale(Graph graph, int[] nodes, double edgeLength, double radius)
    {
        var geometry = new GeometryGraph();
        var boxes = nodes.ToDictionary(node => node, _ => new Box(CurveFactory.CreateRectangle(2 * radius, 2 * radius, new Point())));
        foreach (var node in nodes)
        {
            geometry.Nodes.Add(boxes[node]);
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (neighbour > node) geometry.Edges.Add(new Link(boxes[node], boxes[neighbour]));
            }
        }
        MdsLayoutSettings settings = new()
        {
            ScaleX = edgeLength,
            ScaleY = edgeLength,
            IterationsWithMajorization = 100,
            RemoveOverlaps = true,
            NodeSeparation = radius,
            RunInParallel = false,
        };
        new MdsGraphLayout(settings, geometry).Run();
        return Widthways([.. nodes.Select(node => new Spot(boxes[node].Center.X, boxes[node].Center.Y))]);
    }

    /// <summary>Turns a layout so that it is as flat as it can be, which suits a page.</summary>
    private static Spot[] Widthways(Spot[] spots) => Enumerable.Range(0, 180)
        .Select(degrees => double.SinCos(double.DegreesToRadians(degrees)))
        .Select(turn => spots.Select(spot => new Spot((spot.X * turn.Cos) - (spot.Y * turn.Sin), (spot.X * turn.Sin) + (spot.Y * turn.Cos))).ToArray())
        .MinBy(turned => Math.Round(turned.Max(spot => spot.Y) - turned.Min(spot => spot.Y), 3))!;

    /// <summary>Winds a path to and fro, since a straight one would not fit a page. Null for any other component.</summary>
    private static Spot[]? Snake(Graph graph, int[] nodes, double edgeLength)
    {
        var start = Array.Find(nodes, node => graph.Degree(node) < 2);
        if (nodes.Any(node => graph.Degree(node) > 2) || nodes.All(node => graph.Degree(node) == 2)) return null;
        var (places, perRow) = (Oracles.Bfs(graph, start), (int)(WidestRow / edgeLength));
        return [.. nodes.Select(node => Math.DivRem((int)places[node], perRow))
            .Select(place => new Spot(place.Quotient % 2 == 0 ? place.Remainder : perRow - 1 - place.Remainder, place.Quotient) * edgeLength)];
    }

    /// <summary>Spreads a small or dense layout out, and draws a sprawling one together as far as its nodes have room.</summary>
    private static Spot[] Fit(Spot[] spots, double linksPerNode, double radius)
    {
        var width = Math.Max(1, spots.Max(spot => spot.X));
        var nearest = spots.SelectMany((spot, i) => spots.Take(i).Select(other => (spot - other).Length)).DefaultIfEmpty().Min();
        var factor = width > WidestRow
            ? Math.Min(1, Math.Max(WidestRow / width, 3 * radius / nearest))
            : Math.Clamp((linksPerNode > 3 ? WidestRow * 0.9 : NarrowestRow) / width, 1, linksPerNode > 3 ? 2.4 : 1.5);
        return [.. spots.Select(spot => spot * factor)];
    }

    private static Spot[] AtOrigin(Spot[] spots)
    {
        var corner = new Spot(spots.Min(spot => spot.X), spots.Min(spot => spot.Y));
        return [.. spots.Select(spot => spot - corner)];
    }
}
