using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class HierarchyProblem : Problem
{
    /// <summary>Theorem 1.2 never goes beyond 2 log₂ n levels, and each level costs memory at every node.</summary>
    private const int MostLevels = 100;

    public override string Name => "hierarchy";

    public override string Description => "the pruned Baswana-Sen hierarchy of Section 3.1 alone";

    public override IReadOnlyList<string> MethodNames => [Methods.Direct];

    public override IEnumerable<string> Parameters(string method) => ["eps"];

    public override string? Objection(Graph graph, RunRequest request) =>
        request.Epsilon.Numerator == 0 || request.Epsilon.CeilingOfInverse > MostLevels
            ? $"A hierarchy has ⌈1/ε⌉ levels, so give an --eps from 1/{MostLevels} to 1."
            : null;

    /// <summary>The hierarchy that <c>--method tradeoff</c> builds under the same options, wherever it builds just one.</summary>
    public static Run<Hierarchy> Build(Graph graph, RunRequest request) =>
        Simulator.Run(graph, Hosts.AfterElection((node, tree) => BaswanaSen.BuildPruned(node, tree.NodeCount, request.Epsilon)), request.Options);

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Build(graph, request);
        var view = HierarchyView.Of(run);
        var labels = Oracles.Components(graph);
        var thresholds = labels.CountBy(label => label).ToDictionary(size => size.Key, size => request.Epsilon.Complement.CeilingOfPower(size.Value));
        return new(
            run.Cost,
            new()
            {
                ["levels"] = view.Kappa,
                ["clusters"] = view.Levels.Skip(1).Sum(members => members.Count(member => member is { Parent: < 0 })),
                ["cuts"] = run.Cost.Notes.GetValueOrDefault(Notes.PruningCut),
                ["fEdges"] = view.Owned.Sum(ends => ends.Length),
                ["maxOwnedEdges"] = view.Owned.Select(ends => ends.Length).DefaultIfEmpty().Max(),
            },
            new("properties (a), (b) and (c) hold, and every proper subtree is small", view.Check() ?? view.CheckSubtrees(node => thresholds[labels[node]])),
            new(["node", "level", "centre", "parent", "depth"], csv =>
            {
                for (var node = 0; node < graph.NodeCount; node++)
                {
                    for (var level = 0; level < view.LevelOf(node); level++)
                    {
                        var member = view.Levels[level][node]!;
                        csv.Row(graph.NameOf(node), level, graph.NameOf(member.Centre), member.Parent < 0 ? null : graph.NameOf(member.Parent), member.Depth);
                    }
                }
            }));
    }
}
