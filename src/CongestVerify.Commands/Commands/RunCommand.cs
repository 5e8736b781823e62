using System.CommandLine;
using System.Text.Json.Nodes;
using CongestVerify.Experiments;
using CongestVerify.Reports;

namespace CongestVerify.Commands;

internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> graphName = new("GRAPH") { Description = GraphOptions.GraphHelp };
    private readonly Option<string?> method = new("--method") { Description = "One of the problem's methods, or all for them side by side. [default: its first]", HelpName = "M" };
    private readonly Option<string?> output = new("--out") { Description = "Write every node's output.", HelpName = "FILE.csv" };
    private readonly Option<string?> trace = new("--trace") { Description = "Write one row per message.", HelpName = "FILE.csv" };
    private readonly Option<long?> seed = CommonOptions.Seed();
    private readonly Option<bool> json = CommonOptions.Json();
    private readonly ProblemOptions problems;
    private readonly GraphOptions reading;
    private readonly ReportOptions reports;

    public RunCommand(Terminal terminal, IReadOnlyList<Problem> problems)
        : base("run", "Solve a problem on a graph, count the costs and check every node's output."
            + (problems is [var first, ..] ? $" Try: {terminal.Checker.Command} run {first.Name} cliquepath:100 --method all" : ""))
    {
        this.terminal = terminal;
        foreach (var option in (Option[])[method, output, trace, seed, json]) Add(option);
        (reports, reading) = (new(this), new(this));
        this.problems = new(this, problems, takesLists: false);
        Add(graphName);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var problem = problems.Chosen(parsed);
        var chosen = parsed.GetValue(method)?.ToLowerInvariant() ?? problem.MethodNames[0];
        var isAll = chosen == ProblemList.AllMethods;
        var methods = ProblemOptions.Methods(problem, [chosen]);
        if (isAll && parsed.IsGiven(trace)) throw new InputException("--trace records one run. Name a single --method.");
        var request = problems.Request(parsed, problem, methods, parsed.SeedOf(seed));
        var source = parsed.GetRequiredValue(graphName);
        reports.RequirePaths(parsed, source, parsed.GetValue(output), parsed.GetValue(trace));
        var document = reading.Read(parsed, source, request.Options.Seed, terminal);
        var graph = document.Graph;

        List<RunResult> runs = [];

        // The runs that ended are printed even if a later one stops.
        void Print(params JsonObject[] stopped)
        {
            if (!parsed.GetValue(json))
            {
                if (runs.Count > 0) RunText.Write(terminal.Out, problem, source, document, runs, isCutShort: stopped.Length > 0);
                return;
            }
            JsonObject[] all = [.. runs.Select(run => RunJson.Of(problem, graph, run)), .. stopped];
            terminal.WriteJson(isAll ? RunJson.SideBySide(problem, graph, request.Options.Seed, all) : all[0]);
        }

        foreach (var each in isAll ? Applicable(problem, graph, request) : [request])
        {
            try
            {
                runs.Add(parsed.GetValue(trace) is { } path ? RunTraced(problem, graph, each, path) : Run(problem, graph, each));
            }
            catch (RunException stop)
            {
                Print(RunJson.Of(problem, graph, each, stop));
                throw;
            }
            catch (OutOfMemoryException)
            {
                var cause = $"The {each.Method} run does not fit in the {MemoryBudget.Describe(MemoryBudget.Available)} of memory available. Try a smaller graph.";
                Print(RunJson.OutOfMemory(problem, graph, each, cause));
                throw new InputException(cause);
            }
        }
        if (parsed.GetValue(output) is { } file) runs[0].Table.Save(file);

        Print();
        reports.Write(parsed, terminal, () => RunPage.Of(problem, source, graph, runs));
        return runs.TrueForAll(run => run.Verdict.IsAccepted) ? ExitCode.Held : ExitCode.Refuted;
    }

    private List<RunRequest> Applicable(Problem problem, Graph graph, RunRequest request)
    {
        var requests = problem.MethodNames.Select(name => request with { Method = name })
            .ToLookup(each => problem.ObjectionTo(graph, each));
        if (!requests[null].Any()) throw new InputException(requests.First().Key!);
        foreach (var refused in requests.Where(group => group.Key is not null))
            terminal.Warn($"left out {string.Join(", ", refused.Select(each => each.Method))}: {refused.Key}");

        // A later method's refusal must not come after the work of the earlier ones.
        foreach (var each in requests[null]) problem.RequireProgram(graph, each);
        return [.. requests[null]];
    }

    private RunResult Run(Problem problem, Graph graph, RunRequest request)
    {
        Mesh? network = null;
        using var progress = new Progress(terminal, () => $"{request.Method}: " + network switch
        {
            null => "setting up",
            { Remaining: 0 } => "checking the outputs",
            var mesh => $"round {mesh.Round:N0}, {mesh.Remaining:N0} of {graph.NodeCount:N0} nodes still running",
        });
        try
        {
            return problem.Run(graph, request with { Options = request.Options with { Started = mesh => network = mesh } });
        }
        catch (RunException failure) when (failure.Kind == FailureKind.Breach && request.Options.BandwidthBits is not null)
        {
            terminal.Warn($"--bandwidth replaces the default of {Simulator.DefaultBandwidthWords} words, which the program may need.");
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
            catch (RunException failure) when (failure.InnerException is IOException lost)
            {
                // The trace is written in the sender's turn, and its failure is none of the program's.
                throw new IOException(lost.Message, lost);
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
}
