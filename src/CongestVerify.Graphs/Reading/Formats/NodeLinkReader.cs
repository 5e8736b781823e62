using System.Text;
using System.Text.Json;

namespace CongestVerify.Graphs.Reading;

/// <summary>The node-link JSON of networkx and D3: <c>nodes</c>, and <c>links</c> or <c>edges</c>.</summary>
internal ref struct NodeLinkReader
{
    private readonly Input input;
    private readonly ReadOnlySpan<byte> text;
    private readonly AttributedGraph graph;
    private readonly List<(string? Id, string? Name, long Line)> nodes = [];
    private readonly List<(string Source, string Target, bool ByNumber, WeightTexts Texts, bool? Directed, long Line)> links = [];
    private Utf8JsonReader json;
    private int counted;
    private bool idsAreText = true;

    private NodeLinkReader(Input input, ReadOnlySpan<byte> text)
    {
        this.text = text;
        (this.input, graph) = (input, new(input, "json"));
        json = new(text, new() { MaxDepth = Limits.Nesting + 2, CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
    }

    public static GraphDocument Read(Input input)
    {
        using var all = new MemoryStream();
        input.Rest().CopyTo(all);
        var firstLine = input.Line = input.NextLine;
        var text = all.GetBuffer().AsSpan(0, (int)all.Length);
        if (!text.Contains((byte)'\n')) text.Replace((byte)'\r', (byte)'\n');
        try
        {
            return SavedCaseReader.Read(input, text) ?? new NodeLinkReader(input, text).ReadDocument();
        }
        catch (JsonException error)
        {
            throw input.Error(firstLine + (error.LineNumber ?? 0), $"the JSON is broken or cut off: {error.Message.Split(" LineNumber")[0]}");
        }
    }

    private GraphDocument ReadDocument()
    {
        const string Shape = "node-link JSON is an object with the lists 'nodes' and 'links' (or 'edges').";
        var (directed, inner, hasLinks) = (default(bool?), default(bool?), false);
        if (Step() != JsonTokenType.StartObject) throw input.Error(Shape);
        while (NextKey() is { } key)
        {
            if (key is "nodes" or "links" or "edges")
            {
                if (json.TokenType != JsonTokenType.StartArray) throw input.Error(Shape);
                hasLinks |= key != "nodes";
                while (Step() != JsonTokenType.EndArray)
                {
                    if (key == "nodes") ReadNode();
                    else ReadLink();
                }
            }
            else if (key is "graph" or "options" && json.TokenType == JsonTokenType.StartObject)
            {
                while (NextKey() is { } attribute) inner = ReadDirection(attribute) ?? inner;
            }
            else
            {
                directed = ReadDirection(key) ?? directed;
            }
        }
        if (!hasLinks) throw input.Error(Shape);
        Step();
        AddLinks(DeclareNodes());
        if (directed is not null && inner == !directed && input.Options.Directed is null)
            graph.Builder.Warn("The graph's attributes contradict the outer 'directed', which was followed. "
                + "Settle it with --directed or --undirected.");
        return graph.Finish(directed ?? inner ?? false, nodesAreDeclared: nodes.Count > 0);
    }

    /// <summary>Reads a member's value, and returns the direction if it gives one.</summary>
    private bool? ReadDirection(string key) => (key, Value()) switch
    {
        ("directed", var value) => Directions.OfFlag(value) ?? throw input.Error("'directed' should be true or false."),
        ("type", var value) => Directions.OfType(value),
        _ => null,
    };

    /// <summary>Nodes are known by their IDs; failing that by their names, if those are distinct; and otherwise by their places.</summary>
    private readonly List<string> DeclareNodes()
    {
        var named = nodes.TrueForAll(node => node.Name is not null) && nodes.DistinctBy(node => node.Name).Count() == nodes.Count;
        var ids = nodes.Select((node, place) => node.Id ?? (named ? node.Name! : $"{place}")).ToList();
        for (var i = 0; i < ids.Count; i++) graph.DeclareNode(ids[i], nodes[i].Line);
        return ids;
    }

    /// <summary>D3 and networkx before 2.0 give a link's ends as places in the list of nodes.</summary>
    private readonly void AddLinks(List<string> ids)
    {
        var byPlace = ids.Count > 0 && links.Count > 0 && idsAreText && links.TrueForAll(link => link.ByNumber);
        if (byPlace && ids.TrueForAll(Recogniser.IsWhole) && nodes[0].Id is not null)
        {
            byPlace = false;
            graph.Builder.Warn("The nodes' IDs are quoted and the links' ends are not. The ends were taken as IDs, "
                + "not as places in the list.");
        }
        if (byPlace) graph.Builder.Note("The links name their ends by their places in the list of nodes.");
        foreach (var (source, target, _, texts, directed, line) in links)
            graph.AddEdge(graph.Node(Id(source), line), graph.Node(Id(target), line), texts, directed);

        string Id(string end) => byPlace && int.TryParse(end, out var place) && place >= 0 && place < ids.Count ? ids[place] : end;
    }

    private void ReadNode()
    {
        var line = input.Line;
        string? id = null, name = null;
        if (json.TokenType == JsonTokenType.StartObject)
        {
            while (NextKey() is { } key)
            {
                var token = json.TokenType;
                var value = key == "id" ? Name("a node's 'id'") : Value();
                if (key == "id") (id, idsAreText) = (value, idsAreText && token == JsonTokenType.String);
                else if (key == "name" && token != JsonTokenType.Null) name = value;
            }
        }
        else
        {
            (idsAreText, id) = (idsAreText && json.TokenType == JsonTokenType.String, Name("a node"));
        }
        nodes.Add((id, name, line));
    }

    private void ReadLink()
    {
        if (json.TokenType != JsonTokenType.StartObject) throw input.Error("a link should be an object with a 'source' and a 'target'.");
        string? source = null, target = null;
        bool? directed = null;
        var (line, texts, byNumber) = (input.Line, default(WeightTexts), true);
        while (NextKey() is { } key)
        {
            var isNumber = json.TokenType == JsonTokenType.Number;
            if (key is "source" or "from") (source, byNumber) = (Name("a link's source"), byNumber && isNumber);
            else if (key is "target" or "to") (target, byNumber) = (Name("a link's target"), byNumber && isNumber);
            else if (key is "directed" or "type" && input.Options.Weight != key) directed = ReadDirection(key) ?? directed;
            else texts = graph.Offer(texts, key, Value(), input.Line);
        }
        if (source is null || target is null) throw input.Error(line, $"a link has no '{(source is null ? "source" : "target")}'.");
        links.Add((source, target, byNumber, texts, directed, line));
    }

    private string Name(string what) => json.TokenType is JsonTokenType.Null or JsonTokenType.StartObject
        ? throw input.Error($"{what} is {(json.TokenType == JsonTokenType.Null ? "null" : "an object")}, and should be a name or a number.")
        : Value();

    private JsonTokenType Step()
    {
        if (!json.Read()) return JsonTokenType.None;
        input.Line += text[counted..(int)json.TokenStartIndex].Count((byte)'\n');
        counted = (int)json.TokenStartIndex;
        input.RequireNesting(json.CurrentDepth);
        return json.TokenType;
    }

    /// <summary>Moves to the value of the object's next member and returns its key, or null at the object's end.</summary>
    private string? NextKey()
    {
        if (Step() != JsonTokenType.PropertyName) return null;
        var key = Value().ToLowerInvariant();
        Step();
        return key;
    }

    /// <summary>The current value as text. A list, which is how networkx writes a tuple, becomes "(a, b)".</summary>
    private string Value()
    {
        if (json.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
            return json.ValueIsEscaped ? Unescaped() : input.Decode(json.ValueSpan);
        var parts = new StringBuilder();
        while (Step() is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            var part = Value();
            if (parts.Length < Limits.TokenLength) parts.Append(parts.Length > 0 ? ", " : "").Append(part);
        }
        return $"({parts})";
    }

    private string Unescaped()
    {
        input.RequireToken(json.ValueSpan.Length);
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw input.Error("a text is not valid Unicode.");
        }
    }
}
