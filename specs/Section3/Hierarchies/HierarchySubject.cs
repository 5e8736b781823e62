using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>A way to build a hierarchy, as the claims about hierarchies judge it.</summary>
/// <param name="Build">What each node runs, given n and ε.</param>
internal sealed record HierarchySubject(Func<Node, int, Fraction, NodeTask<Hierarchy>> Build)
{
    public static HierarchySubject Unpruned { get; } = new(BaswanaSen.Build);

    public static HierarchySubject Pruned { get; } = new(BaswanaSen.BuildPruned);

    /// <summary>One ε for each κ up to 3. With 9/20, pruning already cuts on three nodes.</summary>
    public static IReadOnlyList<Fraction> UpToThreeLevels { get; } = [new(1, 1), new(1, 2), new(9, 20)];

    public static IReadOnlyList<Fraction> Epsilons { get; } = [.. UpToThreeLevels, new(3, 4), new(1, 3), new(1, 4), new(1, 6)];

    public static Walk Sampling { get; } = new(BaswanaSen.SampleCoin);

    public static Walk Parents { get; } = new(BaswanaSen.ParentChoice);

    public static IReadOnlyList<Walk> FEdges { get; } = [new(BaswanaSen.EdgeChoice), new(Pruning.EdgeChoice)];

    /// <summary>A property for each ε, which judges a run in which the nodes are told n for free.</summary>
    public IReadOnlyList<Property> Properties(string name, IEnumerable<Fraction> epsilons, Action<Trial, BuiltHierarchy> judge) =>
        [.. epsilons.Select(epsilon => Property(name, epsilon, judge))];

    public Property Property(string name, Fraction epsilon, Action<Trial, BuiltHierarchy> judge)
    {
        var program = Program(epsilon);
        return new($"{name} (n given), ε = {epsilon}", trial =>
        {
            var run = trial.Run(program);
            judge(trial, new(HierarchyView.Of(run), run.Cost, new(trial.Graph, epsilon)));
        });
    }

    public CongestProgram<Hierarchy> Program(Fraction epsilon) =>
        new(node => Build(node, node.NodeCount, epsilon)) { Name = Stages.Hierarchy, Knows = Knowledge.NodeCount };
}

/// <summary>What the nodes output, what that cost, and the parameters that it is judged by.</summary>
internal readonly record struct BuiltHierarchy(HierarchyView View, Ledger Cost, TradeoffParameters Parameters);
