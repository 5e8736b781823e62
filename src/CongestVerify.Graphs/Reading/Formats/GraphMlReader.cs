using System.Text;
using System.Xml;

namespace CongestVerify.Graphs.Reading;

/// <summary>GraphML, with key defaults and nested graphs. A DTD is ignored, so no entity is ever expanded or fetched.</summary>
internal sealed class GraphMlReader(Input input, XmlReader xml)
{
    private readonly Dictionary<string, (string Name, string? Default)> edgeKeys = [];
    private readonly char[] chunk = new char[1024];

    public static IEnumerable<GraphDocument> Read(Input input)
    {
        while (input.Peek() is > 0 and <= ' ') input.ReadByte();
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            LineNumberOffset = (int)input.NextLine - 1,
        };
        var encoding = DeclaredEncoding(input);
        using var text = new StreamReader(new BoundedMarkup(input.Rest(), input), encoding, detectEncodingFromByteOrderMarks: false);
        using var xml = Guarded(input, () => XmlReader.Create(text, settings));
        var reader = new GraphMlReader(input, xml);
        while (Guarded(input, reader.NextGraph) is { } graph) yield return graph;
    }

    private static T Guarded<T>(Input input, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (XmlException error)
        {
            var cause = error.Message.Split(" Line ")[0];
            throw input.Error(error.LineNumber > 0 ? error.LineNumber : input.Line,
                $"the XML is broken: {cause[..Math.Min(cause.Length, 200)]}"
                + (cause.Contains("entity", StringComparison.Ordinal) ? " Entities from a DTD are never resolved." : ""));
        }
    }

    /// <summary>A declared code page is honoured. Any Unicode encoding has been turned into UTF-8 already.</summary>
    private static Encoding DeclaredEncoding(Input input)
    {
        var head = input.Head(200);
        var declaration = Encoding.Latin1.GetString(head[..Math.Clamp(head.IndexOf("?>"u8), 0, 200)]).Split("encoding");
        return !input.WasWide && declaration is [_, var rest, ..] && rest.Split('"', '\'') is [_, var name, ..]
            ? CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Decoding.Lenient
            : Decoding.Lenient;
    }

    private GraphDocument? NextGraph()
    {
        while (Step())
        {
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.Depth == 0 && !Is("graphml")) throw input.Error($"this is XML but not GraphML: its root is {Input.Quote(xml.Name)}.");
            if (xml.Depth == 1 && Is("key")) ReadKey();
            if (xml.Depth != 1 || !Is("graph")) continue;
            var graph = new AttributedGraph(input, "graphml");
            if (xml.GetAttribute("edgedefault") is null) graph.Builder.Note("The graph has no edgedefault, so its edges are undirected.");
            return graph.Finish(ReadGraph(graph, inherited: false));
        }
        return null;
    }

    private bool Step()
    {
        if (!xml.Read()) return false;
        input.Line = ((IXmlLineInfo)xml).LineNumber;
        input.RequireNesting(xml.Depth);
        return true;
    }

    private bool Is(string name) => xml.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Stops at each child element, and ends on the current element's last node.</summary>
    private IEnumerable<string> Children()
    {
        if (xml.IsEmptyElement) yield break;
        for (var depth = xml.Depth; Step() && xml.Depth > depth;)
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1) yield return xml.LocalName.ToLowerInvariant();
    }

    private string Attribute(string name)
    {
        var value = xml.GetAttribute(name) ?? throw input.Error($"<{xml.LocalName}> has no attribute '{name}'.");
        input.RequireToken(value.Length);
        return value;
    }

    private string Content()
    {
        if (xml.IsEmptyElement) return "";
        var text = new StringBuilder();
        for (var depth = xml.Depth; Step() && xml.Depth > depth;)
        {
            while (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && xml.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and var count)
                input.RequireToken(text.Append(chunk, 0, count).Length);
        }
        return text.ToString().Trim();
    }

    private void ReadKey()
    {
        if (xml.GetAttribute("for")?.ToLowerInvariant() is not (null or "edge" or "all")) return;
        var id = Attribute("id");
        edgeKeys[id] = (xml.GetAttribute("attr.name") ?? id, null);
        foreach (var child in Children())
            if (child == "default") edgeKeys[id] = (edgeKeys[id].Name, Content());
    }

    /// <summary>Reads a graph or a nested one into the same whole, and returns whether its edges are directed by default.</summary>
    private bool ReadGraph(AttributedGraph graph, bool inherited)
    {
        var directed = Direction("edgedefault") ?? inherited;
        foreach (var child in Children())
        {
            if (child == "hyperedge") throw input.Error("a hyperedge cannot be a link between two nodes.");
            if (child == "locator") throw input.Error("the graph is kept in another file, which is never opened.");
            if (child == "edge") ReadEdge(graph, directed);
            if (child != "node") continue;
            graph.DeclareNode(Attribute("id"), input.Line);
            foreach (var inner in Children())
                if (inner == "graph") ReadNested(graph, directed);
        }
        return directed;
    }

    private void ReadNested(AttributedGraph graph, bool directed)
    {
        graph.Builder.Note("Nested graphs were merged into the outer one.");
        ReadGraph(graph, directed);
    }

    private bool? Direction(string attribute) => xml.GetAttribute(attribute)?.Trim().ToLowerInvariant() switch
    {
        null => null,
        "directed" or "true" or "1" => true,
        "undirected" or "false" or "0" => false,
        var other => throw input.Error($"{attribute}={Input.Quote(other)} says neither directed nor undirected."),
    };

    private void ReadEdge(AttributedGraph graph, bool byDefault)
    {
        var (from, to) = (graph.Node(Attribute("source"), input.Line), graph.Node(Attribute("target"), input.Line));
        var (directed, texts) = (Direction("directed") ?? byDefault, default(WeightTexts));
        foreach (var (name, fallback) in edgeKeys.Values)
            if (!string.IsNullOrEmpty(fallback)) texts = graph.Offer(texts, name, fallback, input.Line);
        if (xml.GetAttribute("weight") is { } inline) texts = graph.Offer(texts, "weight", inline, input.Line);
        foreach (var child in Children())
        {
            if (child == "graph") ReadNested(graph, byDefault);
            if (child != "data") continue;
            var (line, key) = (input.Line, Attribute("key"));
            texts = graph.Offer(texts, edgeKeys.TryGetValue(key, out var known) ? known.Name : key, Content(), line);
        }
        graph.AddEdge(from, to, texts, directed);
    }

    /// <summary>XmlReader holds a whole tag in memory, so the distance from one '&lt;' to the next is limited like a line.</summary>
    private sealed class BoundedMarkup(Stream bytes, Input input) : ForwardStream
    {
        private long sinceTag;

        public override int Read(Span<byte> buffer)
        {
            var count = bytes.Read(buffer);
            sinceTag = buffer[..count].Contains((byte)'<') ? 0 : sinceTag + count;
            return sinceTag <= Limits.LineLength
                ? count
                : throw input.Error($"a tag or text is longer than the limit of {MemoryBudget.Describe(Limits.LineLength)}.");
        }
    }
}
