using System.Text;

namespace CongestVerify.Graphs.Reading;

/// <summary>nauty's graph6, sparse6 and digraph6: one graph a line, six bits a character.</summary>
internal static class Graph6Reader
{
    public const int Bias = 63;

    public static IEnumerable<GraphDocument> Read(Input input)
    {
        while (input.ReadLine(out var line))
        {
            line = Fields.Trim(line);
            if (line.StartsWith(">>"u8) && line.IndexOf("<<"u8) is >= 0 and var close) line = line[(close + 2)..];

            // nauty's own remarks, such as '>Z 853 graphs generated', reach us when its error output is piped too.
            if (line is [] or [(byte)'#' or (byte)'%', ..] or [(byte)'>', (byte)'A' or (byte)'Z', (byte)' ', ..]) continue;
            yield return ReadGraph(input, line);
        }
    }

    /// <summary>Whether the line uses only these formats' characters, and is neither a lone bracket nor two words round a '|'.</summary>
    public static bool Resembles(string line)
    {
        if (line is ['>', 'A' or 'Z', ' ', ..] || IsWhole(line)) return true;
        var words = line.Contains('|') && line.All(character => char.IsAsciiLetter(character) || character is '|' or '_');
        return !words && line is not ("{" or "{}" or "[" or "[]")
            && !line.AsSpan(line[0] is ':' or '&' ? 1 : 0).ContainsAnyExceptInRange('?', '~');
    }

    /// <summary>Whether the line is a graph6 graph of exactly the right length.</summary>
    public static bool IsWhole(string line)
    {
        ReadOnlySpan<byte> data = Encoding.UTF8.GetBytes(line);
        return !data.ContainsAnyExceptInRange((byte)Bias, (byte)'~') && Size(ref data) is >= 0 and <= Limits.Nodes and var n
            && (data.Length == (n * (n - 1) / 2 + 5) / 6 || data.Length > 60_000);
    }

    private static GraphDocument ReadGraph(Input input, ReadOnlySpan<byte> line)
    {
        var (format, skip) = (char)line[0] switch
        {
            ':' => ("sparse6", 1),
            '&' => ("digraph6", 1),
            ';' => throw input.Error("incremental sparse6 is not read. Convert it with nauty's copyg -s."),
            _ => ("graph6", 0),
        };
        var data = line[skip..];
        if (data.IndexOfAnyExceptInRange((byte)Bias, (byte)'~') is >= 0 and var stray)
            throw input.Error($"character {stray + skip + 1} is outside '?' to '~', so this is not {format}.");
        var builder = new GraphBuilder(input, format) { IsSymmetric = true, DeclaredDirected = format == "digraph6" };
        var size = Size(ref data);
        var n = size >= 0 ? builder.Declare(size, 0) : throw input.Error("the line ends inside the number of nodes.");
        if (format == "sparse6") ReadSparse(input, builder, data, n);
        else ReadMatrix(input, builder, data, n);
        return builder.Document(builder.Build(n, null));
    }

    /// <summary>Takes the number of nodes off the front; −1 if it is cut short.</summary>
    private static long Size(ref ReadOnlySpan<byte> data)
    {
        var (marks, digits) = data switch { [(byte)'~', (byte)'~', ..] => (2, 6), [(byte)'~', ..] => (1, 3), _ => (0, 1) };
        if (data.Length < marks + digits) return -1;
        var size = Bits(data[marks..], 0, 6 * digits);
        data = data[(marks + digits)..];
        return size;
    }

    private static long Bits(ReadOnlySpan<byte> data, long start, int count)
    {
        long value = 0;
        for (var bit = start; bit < start + count; bit++) value = value << 1 | (uint)((data[(int)(bit / 6)] - Bias) >> (int)(5 - bit % 6) & 1);
        return value;
    }

    private static void ReadMatrix(Input input, GraphBuilder builder, ReadOnlySpan<byte> data, int n)
    {
        var directed = builder.DeclaredDirected;
        var length = ((directed ? (long)n * n : n * (n - 1L) / 2) + 5) / 6;
        if (data.Length != length)
            throw input.Error($"as {builder.Format}, the edges of {n} nodes need a length of {length}, and here they have {data.Length}.");
        long bit = 0, edges = 0;
        foreach (var character in data) edges += int.PopCount(character - Bias);
        builder.Declare(n, edges);
        for (var u = 0; u < n; u++)
            for (var v = 0; v < (directed ? n : u); v++)
                if (Bits(data, bit++, 1) == 1) builder.Add(u, v, null, directed);
    }

    private static void ReadSparse(Input input, GraphBuilder builder, ReadOnlySpan<byte> data, int n)
    {
        var width = n <= 1 ? 0 : int.Log2(n - 1) + 1;
        long bit = 0, total = 6L * data.Length;
        for (long v = 0; bit + 1 + width <= total; bit += 1 + width)
        {
            v += Bits(data, bit, 1);
            var other = Bits(data, bit + 1, width);
            if (v >= n || other >= n) break;
            if (other > v) v = other;
            else builder.Add((int)other, (int)v, null, directed: false);
        }
        // Only padding may be left over. nauty pads with less than a character, and JGraphT with more, all ones.
        if (total - bit >= 6 && (total - bit > 62 || Bits(data, bit, (int)(total - bit)) != (1L << (int)(total - bit)) - 1))
            throw input.Error($"the sparse6 data is cut off or names a node beyond {n - 1}.");
    }
}
