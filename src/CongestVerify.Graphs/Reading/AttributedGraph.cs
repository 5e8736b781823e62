namespace CongestVerify.Graphs.Reading;

/// <summary>
/// A graph in a format that declares nodes and gives edges named attributes. Which attribute is the weight, and whether
/// every node was declared, are known only at the end.
/// </summary>
internal sealed class AttributedGraph
{
    private const int MostSuggestions = 8;
    private readonly Input input;
    private readonly NodeTable nodes;
    private readonly List<PendingEdge> edges = [];
    private readonly List<(long FirstUse, bool Declared, string? Label)> states = [];
    private readonly List<string> otherNumbers = [];

    public AttributedGraph(Input input, string format) =>
        (this.input, nodes, Builder) = (input, new(input), new(input, format) { HonoursWeightOption = true });

    public GraphBuilder Builder { get; }

    public int EdgeCount => edges.Count;

    /// <summary>The node with this ID, which need not have been declared yet.</summary>
    public int Node(string id, long line)
    {
        var node = nodes.Add(id);
        if (node == states.Count) states.Add((line, false, null));
        return node;
    }

    public void DeclareNode(string id, long line, string? label = null)
    {
        var node = Node(id, line);
        if (states[node].Declared) throw input.Error(line, $"the node {Input.Quote(id)} is declared twice.");
        states[node] = (line, true, label);
    }

    /// <summary>Takes in one attribute of an edge, and returns the candidates for its weight.</summary>
    public WeightTexts Offer(WeightTexts texts, string name, string value, long line)
    {
        if (Is(input.Options.Weight ?? "weight")) return texts with { Weight = value, Line = line };
        if (Is("value") && input.Options.Weight is null) return texts with { Value = value, Line = texts.Weight is null ? line : texts.Line };
        if (otherNumbers.Count < MostSuggestions && !Is("id") && !Is("key") && !otherNumbers.Contains(name) && WeightParser.IsNumber(value))
            otherNumbers.Add(name);
        return texts;

        bool Is(string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Adds an edge. A direction of null stands for the graph's own.</summary>
    public void AddEdge(int from, int to, WeightTexts texts, bool? directed = null)
    {
        if (int.IsPow2(edges.Count)) Reserve(edges.Count);
        edges.Add(new(from, to, texts, directed));
    }

    /// <summary>Sets more attributes on an edge, which is known by its place among those added.</summary>
    public void Amend(int edge, WeightTexts texts) => edges[edge] = edges[edge] with { Texts = edges[edge].Texts.With(texts) };

    /// <summary>Checks that so many more edges would fit, each costing three times what it does in a plain list.</summary>
    public void Reserve(long more) => Builder.Declare(0, edges.Count + more, 3 * Limits.BytesPerEdge);

    public GraphDocument Finish(bool directed, bool nodesAreDeclared = true)
    {
        if (nodesAreDeclared && states.FindIndex(state => !state.Declared) is >= 0 and var stray)
            throw input.Error(states[stray].FirstUse, $"an edge names the node {Input.Quote(nodes[stray])}, which is not declared.");
        var (weightOf, lastLine) = (ChooseWeights(), input.Line);
        foreach (var edge in edges)
        {
            input.Line = edge.Texts.Line;
            Builder.Add(edge.From, edge.To, weightOf(edge.Texts) is { } text ? Builder.Weights.Parse(text) : null, edge.Directed ?? directed);
        }
        (input.Line, Builder.DeclaredDirected) = (lastLine, directed);
        return Builder.Document(Builder.Build(nodes.Count, Labels.OrIds([.. states.Select(state => state.Label)], nodes, Builder)));
    }

    private Func<WeightTexts, string?> ChooseWeights()
    {
        if (!Builder.WantsWeights) return _ => null;
        var others = otherNumbers.Count == 0 ? "" : $" Edges have numbers in {string.Join(", ", otherNumbers.Select(Input.Quote))}.";
        if (edges.Exists(edge => edge.Texts.Weight is not null))
        {
            Builder.Note($"The weights are the edges' {Input.Quote(input.Options.Weight ?? "weight")} attribute.");
            return texts => texts.Weight;
        }
        if (input.Options.Weight is { } asked)
            throw input.Error($"no edge has the attribute {Input.Quote(asked)} that --weight names.{others}");
        if (edges.Exists(edge => edge.Texts.Value is not null)) Builder.Note("The weights are the edges' 'value' attribute.");
        else if (others.Length > 0)
            Builder.Note($"No attribute is called 'weight' or 'value', so there are no weights.{others} Choose one with --weight NAME.");
        return texts => texts.Value;
    }

    private readonly record struct PendingEdge(int From, int To, WeightTexts Texts, bool? Directed);
}

/// <summary>An edge's attributes that may turn out to be its weight, and the line on which they stand.</summary>
internal readonly record struct WeightTexts(string? Weight, string? Value, long Line)
{
    /// <summary>Later attributes replace these, and an empty one unsets.</summary>
    public WeightTexts With(WeightTexts later) => new(Replace(Weight, later.Weight), Replace(Value, later.Value),
        later.Weight is not null || (Weight is null && later.Value is not null) ? later.Line : Line);

    private static string? Replace(string? text, string? later) => later is "" ? null : later ?? text;
}

internal static class Labels
{
    /// <summary>Labels name the nodes only if every node has one of its own.</summary>
    public static IReadOnlyList<string> OrIds(IReadOnlyCollection<string?> labels, IReadOnlyList<string> ids, GraphBuilder builder)
    {
        var distinct = labels.Where(label => !string.IsNullOrEmpty(label)).Distinct().Count();
        if (distinct == 0) return ids;
        builder.Note(distinct == ids.Count
            ? "Nodes are named by their labels."
            : "Some labels are missing or repeated, so nodes are named by their IDs.");
        return distinct == ids.Count ? [.. labels.OfType<string>()] : ids;
    }
}
