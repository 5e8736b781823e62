namespace CongestVerify.Graphs.Reading;

/// <summary>What the names in a header say about their columns. Letter case, blanks and punctuation do not count.</summary>
internal static class ColumnNames
{
    private static readonly (string From, string To)[] Ends =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt"), ("src", "trg"), ("source", "destination"),
        ("source", "dest"), ("origin", "destination"), ("origin", "dest"), ("tail", "head"), ("start", "end"), ("sender", "receiver"),
        ("sender", "recipient"), ("parent", "child"), ("ego", "alter"),
    ];

    /// <summary>These could as well be nodes, so they do not show that a row is a header.</summary>
    private static readonly (string From, string To)[] Pairs =
    [
        ("node1", "node2"), ("nodea", "nodeb"), ("nodeu", "nodev"), ("nodei", "nodej"), ("node1id", "node2id"), ("nodeid1", "nodeid2"),
        ("vertex1", "vertex2"), ("vertexa", "vertexb"), ("u", "v"), ("v", "w"), ("i", "j"),
    ];

    private static readonly string[] Weights = ["weight", "weights", "edgeweight", "w", "value", "cost", "distance", "dist", "length"];
    private static readonly string[] NotWeights = ["time", "date", "year", "unixts", "type", "label", "layer", "class", "key", "index"];

    /// <summary>The columns of the two ends, if the row names them.</summary>
    public static (int From, int To)? FindEnds(string[] row)
    {
        var names = Array.ConvertAll(row, name => Plain(name).Replace("node", "", StringComparison.Ordinal)
            .Replace("vertex", "", StringComparison.Ordinal));
        foreach (var suffix in (string[])["", "id", "name"])
        {
            foreach (var (from, to) in Ends)
                if (Array.IndexOf(names, from + suffix) is >= 0 and var first && Array.IndexOf(names, to + suffix) is >= 0 and var second)
                    return (first, second);
        }
        return null;
    }

    /// <summary>As <see cref="FindEnds"/>, for a row that is known to hold names.</summary>
    public static (int From, int To)? EndsOf(string[] header)
    {
        // Beside a pair of nodes, "start" and "end" are times.
        var (names, found) = (Array.ConvertAll(header, Plain), FindEnds(header));
        if (found is { } ends && names[ends.From] != "start") return found;
        foreach (var (from, to) in Pairs)
            if (Array.IndexOf(names, from) is >= 0 and var first && Array.IndexOf(names, to) is >= 0 and var second)
                return (first, second);
        return found;
    }

    /// <summary>A comment's words or cells, without a label such as "Columns:" and without arrows.</summary>
    public static string[] InComment(string comment, char separator)
    {
        var labelled = comment.Split(':', 2) is [_, var rest] ? Split(rest) : [];
        return EndsOf(labelled) is null ? Split(comment) : labelled;

        string[] Split(string text) => text.Split(separator == ' ' ? '\t' : separator, StringSplitOptions.TrimEntries) is var cells
            && EndsOf(cells) is not null
            ? cells
            : Array.FindAll(text.Split([' ', '\t', ',', ';', ':', '|']), word => word.Any(char.IsLetterOrDigit));
    }

    public static bool IsRowId(string name) => Plain(name) is "id" or "index" or "edge" or "edgeid" or "row";

    /// <summary>Whether the name is a usual one for something other than a node.</summary>
    public static bool IsAttribute(string name) => Plain(name.Split('(', '[')[0]) is var plain
        && (IsRowId(name) || Weights.Contains(plain) || NotWeights.Contains(plain) || plain is "timestamp" or "t" or "directed");

    /// <summary>The stem of a pair such as "node1, node2" or "protein_a, protein_b".</summary>
    public static string? PairedStem(string first, string second) =>
        (Plain(first), Plain(second)) is ([_, _, .., var x] a, [_, _, .., var y] b) && (x, y) is ('1', '2') or ('a', 'b') or ('u', 'v')
            && a[..^1] == b[..^1]
            ? a[..^1]
            : null;

    public static int FindWeight(string[] header)
    {
        var names = Array.ConvertAll(header, name => Plain(name.Split('(', '[')[0]));
        return Weights.Select(weight => Array.IndexOf(names, weight)).FirstOrDefault(column => column >= 0, -1);
    }

    public static bool MayBeWeight(string name) => Plain(name) is var plain && !plain.EndsWith("id", StringComparison.Ordinal)
        && !Array.Exists(NotWeights, word => plain.Contains(word, StringComparison.Ordinal));

    public static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
