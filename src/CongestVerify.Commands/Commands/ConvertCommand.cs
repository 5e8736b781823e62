using System.CommandLine;

namespace CongestVerify.Commands;

internal sealed class ConvertCommand : Command
{
    private const string StandardOutput = "-";

    private readonly Terminal terminal;
    private readonly Argument<string> graphName = new("GRAPH") { Description = GraphOptions.GraphHelp };
    private readonly Option<string> output =
        new("--out") { Description = "The file to write, or - for standard output.", HelpName = "FILE", Required = true };
    private readonly Option<string?> target = new("--to")
    {
        Description = $"One of {string.Join(", ", GraphWriter.Formats)}. [default: by the file's extension]",
        HelpName = "FORMAT",
    };

    private readonly Option<long?> seed = CommonOptions.Seed();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly GraphOptions reading;

    public ConvertCommand(Terminal terminal)
        : base("convert", $"Write a graph as an edge list, graph6, GraphML or DOT. Try: {terminal.Checker.Command} convert grid:3x3 --out grid.dot")
    {
        this.terminal = terminal;
        Add(graphName);
        foreach (var option in (Option[])[output, target, seed, json]) Add(option);
        reading = new(this);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var (source, path) = (parsed.GetRequiredValue(graphName), parsed.GetRequiredValue(output));
        var format = parsed.GetValue(target) is { } name ? GraphWriter.FormatNamed(name) : GraphWriter.FormatOf(path);
        var printed = path is StandardOutput or "/dev/stdout";
        if (!printed) OutputPaths.Require(source, path);
        else if (parsed.GetValue(json))
            throw new InputException("The graph and the JSON cannot both go to standard output. Name a file with --out.");

        var graph = reading.Read(parsed, source, parsed.SeedOf(seed), terminal).Graph;
        if (printed) TerminalText.Guard(terminal.RawOut, "/dev/stdout").Write(GraphWriter.ToText(graph, format));
        else GraphWriter.Write(graph, path, format);
        if (format == "graph6" && Enumerable.Range(0, graph.NodeCount).Any(node => graph.NameOf(node) != $"{node}"))
            terminal.Warn("graph6 holds no names, so the nodes are now numbered from 0.");

        if (parsed.GetValue(json))
        {
            terminal.WriteJson(ConvertJson.Of(parsed.SeedOf(seed), graph, format, path));
        }
        else if (!printed)
        {
            var drawn = Families.IsSpec(source) ? $" (seed {parsed.SeedOf(seed)})" : "";
            terminal.Out.WriteLine($"Wrote {graph.NodeCount} nodes and {graph.EdgeCount} edges{drawn} to {path} as {format}.");
        }
    }
}
