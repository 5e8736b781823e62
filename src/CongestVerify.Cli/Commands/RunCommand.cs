using System.CommandLine;
using System.Text.Json.Nodes;
using CongestVerify.Problems;
using CongestVerify.Reports;

namespace CongestVerify.Cli;

internal sealed class RunCommand : Command
{
    private const string AllMethods = "all";

    private readonly Terminal terminal;
    private readonly Argument<string> problemName = ProblemOptions.ProblemArgument();
    private readonly Argument<string> graphName = new("GRAPH") { Description = GraphOptions.GraphHelp };
    private readonly Option<string?> method = new("--method") { Description = "One of the problem's methods, or all for them side by side. [default: its first]", HelpName = "M" };
    private readonly Option<string?> epsilon = new("--eps") { Description = "tradeoff and hierarchy: ε from 0 to 1, as 0.25 or 1/4. [default: 1/2]", HelpName = "E" };
    private readonly Option<string?> output = new("--out") { Description = "Write every node's output.", HelpName = "FILE.csv" };
    private readonly Option<string?> trace = new("--trace") { Description = "Write one row per message.", HelpName = "FILE.csv" };
    private readonly Option<long?> seed = CommonOptions.Seed();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly ProblemOptions parameters;
    private readonly GraphOptions reading;
    private readonly ReportOptions reports;

    public RunCommand(Terminal terminal)
        : base("run", "Solve a problem on a graph, count the costs and check every node's output. Try: congest run apsp cliquepath:100 --method all")
    {
        this.terminal = terminal;
        Add(problemName);
        Add(graphName);
        foreach (var option in (Option[])[method, epsilon, output, trace, seed, json]) Add(option);
        (reports, parameters, reading) = (new(this), new(this), new(this));
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var problem = Problem.Named(parsed.GetRequiredValue(problemName));
        var chosen = parsed.GetValue(method)?.ToLowerInvariant() ?? problem.MethodNames[0];
        var request = Request(parsed, problem, chosen);
        var graph = reading.Read(parsed, parsed.GetRequiredValue(graphName), request.Options.Seed, terminal).Graph;

        List<(RunRequest Request, RunResult Result)> runs = [];
        foreach (var each in chosen == AllMethods ? Applicable(problem, graph, request) : [request])
            runs.Add((each, parsed.GetValue(trace) is { } path ? RunTraced(problem, graph, each, path) : Run(problem, graph, each)));
        if (parsed.GetValue(output) is { } file) CsvOutput.Write(file, runs[0].Result.Table.Columns, runs[0].Result.Table.WriteRows);

        if (!parsed.GetValue(json)) RunText.Write(terminal.Out, problem, parsed.GetRequiredValue(graphName), graph, runs);
        else terminal.WriteJson(chosen == AllMethods ? SideBySide(problem, graph, runs) : RunJson.Of(problem, graph, request, runs[0].Result));
        reports.Write(parsed, terminal, () => RunPage.Of(problem, parsed.GetRequiredValue(graphName), graph, runs));
        return runs.TrueForAll(run => run.Result.Verdict.IsAccepted) ? ExitCode.Held : ExitCode.Refuted;
    }

    private RunRequest Request(ParseResult parsed, Problem problem, string chosen)
    {
        if (chosen != AllMethods && !problem.MethodNames.Contains(chosen))
            throw new InputException($"{problem.Name} has no method \"{chosen}\". Choose from {string.Join(", ", problem.MethodNames)} or {AllMethods}.");
        if (chosen == AllMethods && parsed.IsGiven(trace)) throw new InputException("--trace records one run. Name a single --method.");
        var methods = chosen == AllMethods ? problem.MethodNames : [chosen];
        var request = parameters.Of(parsed, problem, methods, parsed.SeedOf(seed));
        if (parsed.GetValue(epsilon) is { } text) request = request with { Epsilon = ProblemOptions.ParseEpsilon(text) };
        ProblemOptions.RequireUsed(parsed, epsilon, problem, methods);
        reports.RequirePaths(parsed, parsed.GetRequiredValue(graphName), parsed.GetValue(output), parsed.GetValue(trace));
        return request;
    }

    private List<RunRequest> Applicable(Problem problem, Graph graph, RunRequest request)
    {
        var requests = problem.MethodNames.Select(name => request with { Method = name }).ToLookup(each => problem.Objection(graph, each));
        if (!requests[null].Any()) throw new InputException(requests.First().Key!);
        foreach (var refused in requests.Where(group => group.Key is not null)) terminal.Warn($"left out {refused.First().Method}: {refused.Key}");
        return [.. requests[null]];
    }

    private RunResult Run(Problem problem, Graph graph, RunRequest request)
    {
        Mesh? network = null;
        using var progress = new Progress(terminal, () =>
            network is { Remaining: 0 } ? $"{request.Method}: checking the outputs" : $"{request.Method}: round {network?.Round ?? 0:N0}");
        try
        {
            return problem.Run(graph, request with { Options = request.Options with { Started = mesh => network = mesh } });
        }
        catch (RunException failure) when (failure.Kind == FailureKind.Breach && request.Options.BandwidthBits is not null)
        {
            terminal.Warn("the built-in programs are written for a bandwidth of 8 words, and most need at least 6.");
            throw;
        }
    }

    /// <summary>A run that stops early keeps its trace, which shows what led there.</summary>
    private RunResult RunTraced(Problem problem, Graph graph, RunRequest request, string path)
    {
        RunResult? result = null;
        RunException? stop = null;
        CsvOutput.Write(path, ["round", "from", "to", "stage", "bits", "payload"], csv =>
        {
            void Write(TracedMessage message) =>
                csv.Row(message.Round, graph.NameOf(message.From), graph.NameOf(message.To), message.Stage, message.Bits, string.Join(' ', message.Payload));
            try
            {
                result = Run(problem, graph, request with { Options = request.Options with { Trace = Write } });
            }
            catch (RunException failure)
            {
                stop = failure;
            }
        });
        if (stop is null) return result!;
        terminal.Error.WriteLine($"{path} holds the messages sent before the run stopped.");
        throw stop;
    }

    private static JsonObject SideBySide(Problem problem, Graph graph, List<(RunRequest Request, RunResult Result)> runs) => new()
    {
        ["schema"] = RunJson.Schema,
        ["problem"] = problem.Name,
        ["method"] = AllMethods,
        ["seed"] = runs[0].Request.Options.Seed,
        ["graph"] = RunJson.Of(graph),
        ["runs"] = new JsonArray([.. runs.Select(run => RunJson.Of(problem, graph, run.Request, run.Result))]),
        ["verified"] = runs.TrueForAll(run => run.Result.Verdict.IsAccepted),
    };
}
