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
        var log = new RunLog(program.Name, network, mostMessages: long.MaxValue);
        var ending = Ending(log, program, options);
        return string.Join('\n',
        [
            .. ReplayText.Describe(new Case(graph, options.Seed) { Ids = network.Wiring.Ids, ShufflePorts = options.ShufflePorts }),
            .. ModelText.Departure(program),
            .. ModelText.Granted(program.Knows),
            .. RunText.Whole(log),
            ending,
        ]);
    }

    private static string Ending<T>(RunLog log, NodeProgram<T> program, RunOptions options)
    {
        try
        {
            var cost = log.Record(program, options).Cost;
            return ReplayText.Labelled("Cost", $"{Wording.Count(cost.Rounds, "round")}, {Wording.Count(cost.Messages, "message")}");
        }
        catch (RunException failure)
        {
            return ReplayText.Labelled("Stopped", failure.Message);
        }
    }
}
