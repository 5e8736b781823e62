using CongestVerify.Checking;

namespace CongestVerify;

/// <summary>Runs as text.</summary>
public static class Rendering
{
    /// <summary>Runs a program and tells what each node did in each round, and what that cost. The text suits a snapshot test.</summary>
    public static string Render<T>(this NodeProgram<T> program, Graph graph, RunOptions? options = null)
    {
        options ??= new();
        var network = new Network(graph, options);
        var execution = new Execution<T>(network, null);
        execution.Start(program, options);
        return string.Join('\n',
        [
            .. ReplayText.Describe(new Case(graph, options.Seed) { Ids = network.Wiring.Ids, ShufflePorts = options.ShufflePorts }),
            .. Report.Granted(program.Knows),
            .. Report.Rounds(execution, null, int.MaxValue, int.MaxValue),
            execution.Run?.Cost is { } cost
                ? ReplayText.Labelled("Cost", $"{Wording.Count(cost.Rounds, "round")}, {Wording.Count(cost.Messages, "message")}")
                : ReplayText.Labelled("Stopped", execution.Stop!.Detail),
        ]);
    }
}
