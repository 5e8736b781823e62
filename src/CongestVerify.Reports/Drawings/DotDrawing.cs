using System.Text;

namespace CongestVerify.Reports;

/// <summary>Writes a drawing for Graphviz. <c>neato -n</c> keeps the places, and <c>dot</c> lays the graph out afresh.</summary>
internal static class DotDrawing
{
    private const double PointsPerInch = 72;

    public static string Of(Drawing drawing)
    {
        StringBuilder dot = new($"// {Figure.Format}\ndigraph {{\n");
        dot.Append($"  graph [label={Quote(drawing.Title)}, labelloc=t, fontname=Helvetica, outputorder=edgesfirst, comment={Quote(drawing.Caption)}];\n");
        dot.Append($"  node [style=filled, fixedsize=true, width={2 * drawing.Radius / PointsPerInch:0.##}, fontname=Helvetica, fontsize=11];\n");
        dot.Append("  edge [fontname=Helvetica, fontsize=11, arrowsize=0.7];\n");
        foreach (var (index, node) in drawing.Nodes.Index())
        {
            var (fill, outline, isSquare) = node.Shape;
            dot.Append($"  n{index} [label={Quote(node.Inside)}, xlabel={Quote(node.Beside)}, tooltip={Quote(node.Name)}, ");
            dot.Append($"pos=\"{node.At.X:0.#},{0 - node.At.Y:0.#}\", shape={(isSquare ? "square" : "circle")}, ");
            dot.Append($"fillcolor=\"{fill}\", color=\"{outline.Colour}\", penwidth={outline.Width}];\n");
        }
        foreach (var edge in drawing.Edges)
        {
            var (from, to, pen, label) = edge;
            dot.Append($"  n{from} -> n{to} [color=\"{pen.Colour}\", penwidth={pen.Width:0.##}");
            dot.Append($"{(edge.IsTwoWay ? ", dir=both" : pen.HasArrow ? "" : ", dir=none")}");
            dot.Append($"{(pen.IsDashed ? ", style=dashed" : "")}{(label is null ? "" : $", label={Quote(label)}")}];\n");
        }
        return dot.Append("}\n").ToString();
    }

    // Graphviz reads both backslash escapes and HTML entities in a quoted label.
    private static string Quote(string text) =>
        $"\"{Markup.Printable(text).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;")}\"";
}
