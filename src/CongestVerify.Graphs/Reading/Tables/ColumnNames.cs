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
