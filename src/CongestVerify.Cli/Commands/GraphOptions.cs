using System.CommandLine;

namespace CongestVerify.Cli;

/// <summary>The options of every command that reads a graph.</summary>
internal sealed class GraphOptions
{
    public const string GraphHelp = "A file, - for standard input, or a family: complete:N, path:N, cycle:N, star:N, tree:N, grid:RxC, gnp:N,P, "
        + "regular:N,D, bipartite:A,B,P, cliquepath:N, fan:N.";

    private readonly Option<string?> format = new("--format") { Description = "The file's format, if it is not recognised from the contents." };
    private readonly Option<bool> directed = new("--directed") { Description = "Read the edges as arcs." };
    private readonly Option<bool> undirected = new("--undirected") { Description = "Read the edges as undirected." };

    public GraphOptions(Command command)
    {
        foreach (var option in (Option[])[format, directed, undirected]) command.Add(option);
    }

    /// <summary>The first graph, after printing any warnings about how it was read.</summary>
    public GraphDocument Read(ParseResult parsed, string graph, long seed, Terminal terminal)
    {
        var document = GraphSource.Read(graph, Of(parsed, seed, terminal));
        foreach (var warning in document.Warnings) terminal.Warn(warning);
        return document;
    }

    public ReadOptions Of(ParseResult parsed, long seed, Terminal terminal) => new()
    {
        Format = parsed.GetValue(format),
        Directed = (parsed.GetValue(directed), parsed.GetValue(undirected)) switch
        {
            (true, true) => throw new InputException("Give --directed or --undirected, not both."),
            (false, false) => null,
            (var isDirected, _) => isDirected,
        },
        Seed = seed,
        StandardInput = terminal.OpenInput,
    };
}
