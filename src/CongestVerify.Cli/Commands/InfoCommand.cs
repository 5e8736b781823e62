using System.CommandLine;
using System.Text.Json.Nodes;
using CongestVerify.Problems;

namespace CongestVerify.Cli;

internal sealed class InfoCommand : Command
{
    public InfoCommand(Terminal terminal)
        : base("info", "Show what was read from a graph, and every decision taken in reading it.")
    {
        Argument<string> graph = new("GRAPH") { Description = GraphOptions.GraphHelp };
        var (json, seed) = (CommonOptions.Json(), CommonOptions.Seed());
        Add(graph);
        Add(seed);
        Add(json);
        var reading = new GraphOptions(this);
        SetAction(parsed =>
        {
            var document = reading.Read(parsed, parsed.GetRequiredValue(graph), parsed.SeedOf(seed), terminal);
            var figures = RunJson.Of(document.Graph);
            if (parsed.GetValue(json)) terminal.WriteJson(new JsonObject { ["schema"] = RunJson.Schema, ["graph"] = figures });
            else foreach (var line in figures.Select(figure => $"{figure.Key}: {figure.Value}").Concat(document.Notes)) terminal.Out.WriteLine(line);
        });
    }
}
