using System.Globalization;
using System.Text;

namespace CongestVerify.Graphs;

/// <summary>One edge a line, under comments in SNAP's style. Isolated nodes stand in comments, which other tools skip.</summary>
internal static class EdgeListWriter
{
    public const string Banner = "# congest edge list, format", Version = "1", NodePrefix = "# node ";

    public static void Write(Graph graph, TextWriter writer)
    {
        writer.WriteLine($"{Banner} {Version}");
        writer.WriteLine(graph.IsDirected ? "# Directed graph" : "# Undirected graph");
        if (graph.IsWeighted) writer.WriteLine("# Weighted");
        writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"# Nodes: {graph.NodeCount} Edges: {graph.EdgeCount}"));
        for (var v = 0; v < graph.NodeCount; v++)
            if (graph.Degree(v) == 0) writer.WriteLine(NodePrefix + Token(graph.NameOf(v)));
        foreach (var (from, to, weight) in graph.Edges)
        {
            var ends = $"{Token(graph.NameOf(from))} {Token(graph.NameOf(to))}";
            writer.WriteLine(graph.IsWeighted ? $"{ends} {ExactDecimal.Format(weight, graph.WeightScale)}" : ends);
        }
    }

    /// <summary>Quotes any name that is not one plain word. A backslash keeps a spreadsheet from seeing a formula in it.</summary>
    private static string Token(string name)
    {
        if (name.Length > 0 && CsvOutput.AsText(name) == name
            && name.All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '-' or ':'))
            return name;
        var token = new StringBuilder("\"");
        var opensCell = true;
        foreach (var character in name)
        {
            if (character is '"' or '\\' or '\n' or '\r' || (opensCell && character is '=' or '+' or '-' or '@')) token.Append('\\');
            token.Append(character switch { '\n' => 'n', '\r' => 'r', _ => character });
            opensCell = !char.IsLetterOrDigit(character);
        }
        return token.Append('"').ToString();
    }
}
