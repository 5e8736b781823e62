using System.CommandLine;
using CongestVerify.Checking;

namespace CongestVerify.Commands;

internal static class ExitCode
{
    public const int Held = 0, Refuted = 1, BadInput = 2, Inconclusive = 3;
}

/// <summary>Parses the command line, runs the command, and turns every expected failure into a message and an exit code.</summary>
internal static class App
{
    public static int Run(Paper paper, string[] args, Terminal terminal)
    {
        var checker = terminal.Checker;
        RootCommand root = new($"Runs and verifies “{paper.Title}”. Exit codes: 0 held, 1 refuted or wrong, 2 bad input, 3 inconclusive.")
        {
            new RunCommand(terminal, paper.Problems),
        };

        // A small run is over so soon that building the other commands would show.
        if (args is not ["run", ..]) AddOtherCommands(root, paper, terminal);
        root.HelpName = checker.Command;
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
                throw new InputException($"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See {checker.Command} {CommandName(parsed)}--help.");
            var exitCode = parsed.Invoke(new() { Output = terminal.RawOut, Error = terminal.RawError, EnableDefaultExceptionHandler = false });
            return terminal.OutFailure is { } cause ? Fail(terminal, $"Cannot write standard output: {cause.TrimEnd('.')}.", ExitCode.BadInput) : exitCode;
        }
        catch (InputException problem)
        {
            return Fail(terminal, problem.Message, ExitCode.BadInput);
        }
        catch (RunException failure)
        {
            return Fail(terminal, failure.Message, failure.Kind == FailureKind.RareEvent ? ExitCode.Inconclusive : ExitCode.Refuted);
        }
        catch (OutOfMemoryException)
        {
            return Fail(terminal, $"The work does not fit in the {MemoryBudget.Describe(MemoryBudget.Available)} of memory available. Try a smaller graph.", ExitCode.BadInput);
        }
    }

    private static void AddOtherCommands(RootCommand root, Paper paper, Terminal terminal)
    {
        root.Add(new InfoCommand(terminal));
        root.Add(new VerifyCommand(terminal, paper));
        root.Add(new ClaimsCommand(terminal, paper));
        root.Add(new ErrataCommand(terminal, paper));
        root.Add(new ReplayCommand(terminal, paper));
        root.Add(new SweepCommand(terminal, paper.Problems));
        root.Add(new WorstCommand(terminal, paper.Problems));
        root.Add(new MergeCommand(terminal, paper));
        root.Add(new SlurmCommand(terminal, paper));
        root.Add(new ConvertCommand(terminal));
    }

    private static string CommandName(ParseResult parsed) => parsed.CommandResult.Command is RootCommand ? "" : $"{parsed.CommandResult.Command.Name} ";

    private static int Fail(Terminal terminal, string message, int exitCode)
    {
        terminal.Error.WriteLine($"{terminal.Checker.Name}: {message}");
        return exitCode;
    }
}
