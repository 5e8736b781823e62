using System.Net;

namespace CongestVerify.Graphs.Reading;

/// <summary>GML: nested lists of keys and values. Nodes are known by their <c>id</c>.</summary>
internal sealed class GmlReader(Input input) : Lexer(input)
{
    public static IEnumerable<GraphDocument> Read(Input input)
    {
        var reader = new GmlReader(input);
        reader.Advance();
        while (reader.Kind != TokenKind.End)
        {
            if (reader.Key() == "graph" && reader.Accept("[")) yield return reader.ReadGraph();
            else if (!reader.Is("graph")) reader.Scalar(depth: 0);
        }
    }

    protected override TokenKind Scan()
    {
        var first = Input.ReadByte();
        if (first == '"')
        {
            while (Inside("a quotation mark") is not '"' and var next) Keep(next);
            return TokenKind.Quoted;
        }
        Keep(first);
        if (first is '[' or ']') return TokenKind.Symbol;
        while (Input.Peek() is > ' ' and not ('[' or ']' or '"') && !AtNoBreakSpace) Keep(Input.ReadByte());
        return TokenKind.Word;
    }

    private string Key() => Kind == TokenKind.Word ? Advance().ToLowerInvariant() : throw Unexpected("a key or ']'");

    /// <summary>The next value, or null if it is a list, which is skipped.</summary>
    private string? Scalar(int depth)
    {
        if (!Accept("[")) return Kind == TokenKind.Quoted ? WebUtility.HtmlDecode(Advance()) : Value("a value");
        Input.RequireNesting(depth + 1);
        while (!Accept("]"))
        {
            Key();
            Scalar(depth + 1);
        }
        return null;
    }

    private GraphDocument ReadGraph()
    {
        var (graph, directed) = (new AttributedGraph(Input, "gml"), false);
        while (!Accept("]"))
        {
            var (line, key) = (Line, Key());
            if (key == "node") ReadNode(graph, line);
            else if (key == "edge") ReadEdge(graph, line);
            else if (key == "directed") directed = Flag(Scalar(1), line);
            else Scalar(1);
        }
        return graph.Finish(directed);
    }

    private bool Flag(string? value, long line) => value?.ToLowerInvariant() switch
    {
        "1" or "true" => true,
        "0" or "false" => false,
        _ => throw Input.Error(line, "'directed' should be 0 or 1."),
    };

    private void ReadNode(AttributedGraph graph, long line)
    {
        string? id = null, label = null, name = null;
        Expect("[");
        while (!Accept("]"))
        {
            var (key, value) = (Key(), Scalar(2));
            if (key == "id") id = id is null ? value : throw Input.Error(line, "a node has two ids.");
            else if (key == "label") label = value;
            else if (key == "name") name = value;
        }
        graph.DeclareNode(id ?? throw Input.Error(line, "a node has no id."), line, label ?? name);
    }

    private void ReadEdge(AttributedGraph graph, long line)
    {
        string? source = null, target = null;
        var texts = default(WeightTexts);
        Expect("[");
        while (!Accept("]"))
        {
            var (at, key, value) = (Line, Key(), Scalar(2));
            if (key == "source") source = source is null ? value : throw Input.Error(at, "an edge has two sources.");
            else if (key == "target") target = target is null ? value : throw Input.Error(at, "an edge has two targets.");
            else texts = graph.Offer(texts, key, value ?? "[...]", at);
        }
        if (source is null || target is null) throw Input.Error(line, $"an edge has no {(source is null ? "source" : "target")}.");
        graph.AddEdge(graph.Node(source, line), graph.Node(target, line), texts);
    }
}
