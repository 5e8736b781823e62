namespace CongestVerify.Graphs.Reading;

/// <summary>A format that can be read.</summary>
/// <param name="Name">Its name for <c>--format</c>.</param>
/// <param name="Aliases">Its other names, which are also the file extensions that hint at it.</param>
/// <param name="Read">Its reader.</param>
internal sealed record GraphFormat(string Name, string[] Aliases, Func<Input, IEnumerable<GraphDocument>> Read)
{
    public static readonly GraphFormat
        EdgeList = new("edgelist", ["edge-list", "edges", "el", "txt", "snap", "konect"], input => [TableReader.Read(input, counted: false)]),
        Counted = new("counted", ["algs4"], input => [TableReader.Read(input, counted: true)]),
        Csv = new("csv", ["tsv"], EdgeList.Read),
        Dimacs = new("dimacs", ["pace", "gr", "col", "clq"], input => [DimacsReader.Read(input)]),
        Stp = new("stp", [], input => [StpReader.Read(input)]),
        Metis = new("metis", ["graph", "chaco"], input => [MetisReader.Read(input)]),
        MatrixMarket = new("mtx", ["matrixmarket", "matrix-market", "mm"], input => [MatrixMarketReader.Read(input)]),
        Gml = new("gml", [], GmlReader.Read),
        GraphMl = new("graphml", ["xml"], GraphMlReader.Read),
        Dot = new("dot", ["gv", "graphviz"], DotReader.Read),
        Pajek = new("pajek", ["net", "paj"], PajekReader.Read),
        Graph6 = new("graph6", ["g6", "sparse6", "s6", "digraph6", "d6"], Graph6Reader.Read),
        Json = new("json", ["node-link", "nodelink"], input => [NodeLinkReader.Read(input)]);

    /// <summary>A table of edges that may or may not start with n and m.</summary>
    public static readonly GraphFormat AnyTable = new("edgelist", [], input => [TableReader.Read(input, counted: null)]);

    public static IReadOnlyList<GraphFormat> All { get; } =
        [EdgeList, Counted, Csv, Dimacs, Stp, Metis, MatrixMarket, Gml, GraphMl, Dot, Pajek, Graph6, Json];

    public static string Names => string.Join(", ", All.Select(format => format.Name));

    public static GraphFormat? Find(string name) => All.FirstOrDefault(format =>
        format.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || format.Aliases.Contains(name, StringComparer.OrdinalIgnoreCase));

    public static GraphFormat Named(string name) =>
        Find(name) ?? throw new InputException($"There is no format '{name}'. The formats are {Names}.");
}
