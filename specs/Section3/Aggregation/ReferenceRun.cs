using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>
/// A program's run with no simulation or scheduler around it, which a hosted run must equal node by node and round by round.
/// </summary>
internal sealed record ReferenceRun(Run<long> Run, Transcripts Transcripts)
{
    /// <summary>T: the rounds in which the program runs, counting round 0 and the one in which its last node returns.</summary>
    public long Rounds => 1 + Transcripts.NodeIds.Max(id => Transcripts.Of(id)[^1].Round);

    public static ReferenceRun Direct(Trial trial, AggregateProgram<long> program) =>
        Of(trial, Hosts.Direct(program.AsBroadcast()), program.Name);

    /// <summary>Records the program of one name while it, or a host of it, runs with the coins of an instance.</summary>
    public static ReferenceRun Of(Trial trial, NodeProgram<long> program, string name, long instance = 0)
    {
        var transcripts = new Transcripts(name);
        return new(trial.Run(program, options => AggregateGuests.WithInputs(options, transcripts) with { Instance = instance }), transcripts);
    }

    public Violation? Compare(string clause, Transcripts actual, Func<int, long> outputOf)
    {
        if (actual.FirstDifferenceFrom(Transcripts) is { } difference)
            return new(clause, Run.NodeOf(difference.NodeId), difference.ToString()) { Round = difference.Round };
        for (var node = 0; node < Run.Outputs.Count; node++)
        {
            if (outputOf(node) != Run.Outputs[node])
                return new(clause, node, $"outputs {outputOf(node)}, and should output {Run.Outputs[node]}");
        }
        return null;
    }
}
