namespace CongestVerify;

/// <summary>Turns a GRAPH argument (a family, a path or "-") into graphs.</summary>
internal static class GraphSource
{
    /// <summary>The first graph.</summary>
    public static GraphDocument Read(string argument, ReadOptions options) => ReadAll(argument, options).First();

    /// <summary>Every graph, each read when it is asked for.</summary>
    public static IEnumerable<GraphDocument> ReadAll(string argument, ReadOptions options) =>
        [new(Families.Parse(argument, options.Seed), "family", [])];
}
