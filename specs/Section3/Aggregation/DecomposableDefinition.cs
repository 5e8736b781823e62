using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Definition 3.2 as a checker: a component behaves alike alone and among the others.</summary>
internal static class DecomposableDefinition
{
    /// <summary>Gives what each node calls for its own copy of the program, so that components can share state only within a node.</summary>
    public delegate Func<Decomposable<long, long>> Subject(Trial trial);

    /// <summary>Two batches of BFSs, a sum and a random program.</summary>
    public static Func<Decomposable<long, long>> Real(Trial trial)
    {
        const int LongestGuest = 12;
        var n = trial.Graph.NodeCount;
        AggregateProgram<long> Batch(int parity) => AggregateGuests.Bfss(n, depth: 2, node => node.Input[0] % 2 == parity);
        AggregateProgram<long>[] components = [Batch(0), Batch(1), AggregateGuests.Sum.Draw(trial), AggregateGuests.Random.Draw(trial)];
        return () => new(components, Math.Max(n + 2, LongestGuest), outputs => AggregateGuests.Fold(0, [.. outputs]));
    }

    public static Claim Claim(Subject subject) => new(
        "definition-3.2",
        "The components of an ℓ-decomposable program are independent: run together, each does at every node what it does alone, and a "
        + "node's output is a function of its own outputs in them.",
        level =>
        [
            new RandomEvidence(
                [IsDecomposable(subject, new(1, 3)), IsDecomposable(subject, new(1, 2))], level.Pick(30, 500, 5000), level.Pick(10, 24, 48))
            {
                LeastNodes = 2,
            },
        ]);

    private static Property IsDecomposable(Subject subject, Fraction epsilon) => new($"independent components, ε = {epsilon}", trial =>
    {
        var make = subject(trial);
        var watcher = new ScheduledTranscripts(make().Components.Select(component => component.Name));
        var together = trial.Run(
            Hosts.AfterElection(
                async (node, tree) => await Smoothing.Run(node, tree, await BaswanaSen.BuildEnsemble(node, tree.NodeCount, epsilon), make())),
            options => AggregateGuests.WithInputs(options, watcher));

        List<ReferenceRun> solos = [];
        foreach (var (index, component) in make().Components.Index())
        {
            var alone = component with { Body = node => make().Components[index].Body(node) };
            var solo = ReferenceRun.Of(trial, alone.AsBroadcast(), component.Name, watcher.InstanceOf(index));
            trial.Require(solo.Compare($"component {index} is independent", watcher.Of(index), node => solo.Run.Outputs[node]));
            trial.AtMost("a component's rounds ≤ those declared", solo.Rounds, make().Rounds);
            solos.Add(solo);
        }
        for (var node = 0; node < trial.Graph.NodeCount; node++)
        {
            if (make().Combine([.. solos.Select(solo => solo.Run.Outputs[node])]) is var expected && expected != together.Outputs[node])
                trial.Require(
                    new("local output", node, $"outputs {together.Outputs[node]}, but its components' outputs combine to {expected}"));
        }
    });
}
