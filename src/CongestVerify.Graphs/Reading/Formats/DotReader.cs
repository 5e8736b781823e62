namespace CongestVerify.Graphs.Reading;

/// <summary>
/// DOT: chains of edges between nodes, lists and subgraphs, with <c>edge [...]</c> defaults that hold within their subgraph.
/// </summary>
internal sealed class DotReader(Input input, DotLexer tokens)
{
    private readonly AttributedGraph graph = new(input, "dot");
    private readonly Dictionary<string, Scope> subgraphs = [];
    private bool directed;

    public static IEnumerable<GraphDocument> Read(Input input)
    {
        var tokens = new DotLexer(input);
        tokens.Advance();
        while (tokens.Kind != TokenKind.End) yield return new DotReader(input, tokens).ReadGraph();
    }

    private GraphDocument ReadGraph()
    {
        tokens.Accept("strict");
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
            if (tokens.Accept("edge")) scope.Defaults = ReadAttributes(scope.Defaults, ofEdge: true);
            else if (tokens.Accept("node") || tokens.Accept("graph")) ReadAttributes(default, ofEdge: false);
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
        var texts = ReadAttributes(scope.Defaults, ofEdge: chain.Count > 1);
        for (var i = 1; i < chain.Count; i++)
        {
            graph.Reserve((long)chain[i - 1].Length * chain[i].Length);
            foreach (var from in chain[i - 1])
                foreach (var to in chain[i])
                    graph.AddEdge(from, to, texts);
        }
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

    private WeightTexts ReadAttributes(WeightTexts texts, bool ofEdge)
    {
        while (tokens.Accept("["))
        {
            while (!tokens.Accept("]"))
            {
                var (line, name) = (tokens.Line, tokens.Value("an attribute or ']'"));
                var value = tokens.Accept("=") ? tokens.Value("a value") : "true";
                if (ofEdge && name == "dir") graph.Builder.Note("The attribute 'dir' only draws arrowheads, and was not used.");

                // Graphviz writes an empty default for an attribute that only some edges have.
                if (ofEdge && value.Length > 0) texts = graph.Offer(texts, name, value, line);
                if (!tokens.Accept(",")) tokens.Accept(";");
            }
        }
        return texts;
    }

    private sealed class Scope(int depth)
    {
        public int Depth => depth;

        public HashSet<int> Nodes { get; } = [];

        public WeightTexts Defaults { get; set; }
    }
}
