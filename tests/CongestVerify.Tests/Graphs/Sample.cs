using System.IO.Compression;
using System.Text;

namespace CongestVerify.Tests.Graphs;

/// <summary>Reads graphs from text, and shows them in one line.</summary>
internal static class Sample
{
    public static GraphDocument Read(string text, ReadOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static GraphDocument Read(byte[] bytes, ReadOptions? options = null) => GraphSource.Read("-", From(bytes, options));

    public static ReadOptions From(byte[] bytes, ReadOptions? options = null) => (options ?? new()) with { StandardInput = () => new MemoryStream(bytes) };

    public static string Refusal(string text, ReadOptions? options = null) => Assert.Throws<InputException>(() => Read(text, options)).Message;

    /// <summary>The edges as "a-b" or "a>b:weight", then the isolated nodes.</summary>
    public static string Show(this Graph graph) => string.Join(' ', graph.Edges
        .Select(edge => $"{graph.NameOf(edge.From)}{(graph.IsDirected ? '>' : '-')}{graph.NameOf(edge.To)}"
            + (graph.IsWeighted ? $":{ExactDecimal.Format(edge.Weight, graph.WeightScale)}" : ""))
        .Concat(Enumerable.Range(0, graph.NodeCount).Where(v => graph.Degree(v) == 0).Select(graph.NameOf)));

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal)) gzip.Write(bytes);
        return packed.ToArray();
    }
}
