using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs.Errata;

/// <summary>E5: the pruning loop ends only if u* is never a root.</summary>
internal static class PruningLoop
{
    private const string Clause = "endless loop";

    /// <summary>Below 1/2, so that there is a level of depth 2, and close to it, so that few nodes reach the threshold.</summary>
    private static readonly Fraction Epsilon = new(9, 20);

    public static Erratum E5 { get; } = new(
        "E5", Grade.Clarification, "the pruning before Corollary 3.5",
        "The loop looks for the deepest node with a large subtree. The root of a part that was just split off always has one, so "
            + "the loop ends only if the text's earlier words \"proper subtree\" bind it too.",
        "Cut proper subtrees only: u* is never a root.")
    {
        Searches =
        [
            new(
                new($"unguarded pruning, ε = {Epsilon}: the loop ends", Ends),
                Clause,
                new("pruning ends with small proper subtrees", EndsPruned),
                MostNodes: 4,
                Hierarchies.Walks,
                Explain),
        ],
    };

    private static void Ends(Trial trial)
    {
        foreach (var (node, _) in trial.Run(LiteralPruning.Program(Epsilon)).Outputs.Index().Where(node => node.Item))
            trial.Require(new(Clause, node, $"is still picked as u* after {trial.Graph.NodeCount} passes, with nothing left to cut"));
    }

    private static void EndsPruned(Trial trial)
    {
        var view = Hierarchies.Of(trial, Epsilon);
        trial.Require(view.Check() ?? view.CheckSubtrees(_ => Threshold(trial)));
    }

    private static Scene Explain(Trial trial) =>
        new(
            [.. Hierarchies.Describe(Hierarchies.Of(trial, Epsilon, isPruned: false)), $"a subtree is large from {Threshold(trial)} nodes"],
            []);

    private static int Threshold(Trial trial) => Epsilon.Complement.CeilingOfPower(trial.Graph.NodeCount);
}
