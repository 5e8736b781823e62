namespace CongestVerify.Graphs.Reading;

/// <summary>
/// DOT: chains of edges between nodes, lists and subgraphs, with <c>edge [...]</c> defaults that hold within their subgraph.
/// </summary>
internal sealed class DotReader(Input input, DotLexer tokens)
{
    private readonly AttributedGraph graph = new(input, "dot");
    private readonly Dictionary<string, Scope> subgraphs = [];

    /// <summary>The edges that a later statement can name again: all in a strict graph, and otherwise those with a key.</summary>
    private readonly Dictionary<(int From, int To, string? Key), int> known = [];

    private bool directed, strict;

    public static IEnumerable<GraphDocument> Read(Input input)
    {
        var tokens = new DotLexer(input);
        tokens.Advance();
        while (tokens.Kind != TokenKind.End) yield return new DotReader(input, tokens).ReadGraph();
    }

    private GraphDocument ReadGraph()
    {
        strict = tokens.Accept("strict");
        directed = tokens.Accept("digraph");
        if (!directed && !tokens.Accept("graph")) throw tokens.Unexpected("'graph' or 'digraph'");
        if (!tokens.Is("{")) tokens.Value("a name or '{'");
        ReadBlock(new Scope(0));
        tokens.Accept(";");
        return graph.Finish(directed, nodesAreDeclared: false);
    }

    private void ReadBlock(Scope scope)
    {
        input.RequireNesting(scope.Depth);
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            if (tokens.Accept("edge")) scope.Defaults = scope.Defaults.With(ReadAttributes(ofEdge: true).Texts);
            else if (tokens.Accept("node") || tokens.Accept("graph")) ReadAttributes(ofEdge: false);
            else if (!tokens.Accept(";")) ReadStatement(scope);
        }
    }

    private void ReadStatement(Scope scope)
    {
        if (ReadEnd(scope, mayAssign: true) is not { } first) return;
        List<int[]> chain = [first];
        while (tokens.Is("--") || tokens.Is("->"))
        {
            if (!tokens.Accept(directed ? "->" : "--")) throw tokens.Unexpected(directed ? "a digraph's '->'" : "an undirected graph's '--'");
            chain.Add(ReadEnd(scope, mayAssign: false)!);
        }
        var (texts, key) = ReadAttributes(ofEdge: chain.Count > 1);
        for (var i = 1; i < chain.Count; i++)
        {
            graph.Reserve((long)chain[i - 1].Length * chain[i].Length);
            foreach (var from in chain[i - 1])
                foreach (var to in chain[i])
                    AddEdge(from, to, strict ? null : key, scope.Defaults, texts);
        }
    }

    private void AddEdge(int from, int to, string? key, WeightTexts defaults, WeightTexts own)
    {
        var name = directed || from < to ? (from, to, key) : (to, from, key);
        if ((!strict && key is null) || known.TryAdd(name, graph.EdgeCount))
        {
            graph.AddEdge(from, to, defaults.With(own));
            return;
        }
        graph.Amend(known[name], own);
        graph.Builder.Note($"An edge that is repeated {(strict ? "in a strict graph" : "under one key")} has the last weight given to it.");
    }

    /// <summary>The nodes at one end of an edge, or null if the statement turns out to set an attribute of the graph.</summary>
    private int[]? ReadEnd(Scope scope, bool mayAssign)
    {
        List<int> nodes = [];
        if (tokens.Is("{") || tokens.Is("subgraph"))
        {
            nodes.AddRange(ReadSubgraph(scope).Nodes);
        }
        else
        {
            do
            {
                var (line, name) = (tokens.Line, tokens.Value("a node or '}'"));
                if (mayAssign && nodes.Count == 0 && tokens.Accept("="))
                {
                    tokens.Value("a value");
                    return null;
                }
                nodes.Add(graph.Node(name, line));
                while (tokens.Accept(":")) tokens.Value("a port");
            }
            while (tokens.Accept(","));
        }
        if (scope.Depth > 0) scope.Nodes.UnionWith(nodes);
        return [.. nodes];
    }

    private Scope ReadSubgraph(Scope parent)
    {
        var scope = new Scope(parent.Depth + 1) { Defaults = parent.Defaults };
        if (tokens.Accept("subgraph") && !tokens.Is("{"))
        {
            var name = tokens.Value("a name or '{'");
            if (subgraphs.TryGetValue(name, out var earlier)) scope.Nodes.UnionWith(earlier.Nodes);
            subgraphs[name] = scope;
            if (earlier is not null && !tokens.Is("{")) return scope;
        }
        ReadBlock(scope);
        return scope;
    }

    private (WeightTexts Texts, string? Key) ReadAttributes(bool ofEdge)
    {
        var (texts, key) = (default(WeightTexts), default(string));
        while (tokens.Accept("["))
        {
            while (!tokens.Accept("]"))
            {
                var (line, name) = (tokens.Line, tokens.Value("an attribute or ']'"));
                var value = tokens.Accept("=") ? tokens.Value("a value") : "true";
                if (ofEdge && name == "dir") graph.Builder.Note("The attribute 'dir' only draws arrowheads, and was not used.");
                if (name == "key" && value.Length > 0) key = value;
                if (ofEdge) texts = graph.Offer(texts, name, value, line);
                if (!tokens.Accept(",")) tokens.Accept(";");
            }
        }
        return (texts, key);
    }

    private sealed class Scope(int depth)
    {
        public int Depth => depth;

        public HashSet<int> Nodes { get; } = [];

        public WeightTexts Defaults { get; set; }
    }
}
