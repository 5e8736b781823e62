using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class CoverProblem : Problem
{
    public override string Name => "cover";

    public override string Description => "a (k, W) neighbourhood cover";

    public override IReadOnlyList<string> MethodNames => [Methods.Ldc, Methods.Direct];

    public override IEnumerable<string> Parameters(string method) => ["k", "w", .. base.Parameters(method)];

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Host(graph, request, new NeighbourhoodCover(request.K, request.W).Program);
        var judge = CoverJudge.Of(run, request.K, request.W);
        return new(
            run.Cost,
            new() { ["trees"] = judge.TreeCount, ["maxDepth"] = judge.MaxDepth, ["maxOverlap"] = judge.MaxOverlap },
            new($"no tree is deeper than {2L * request.K * request.W}, and each node's home tree holds all nodes within {request.W} hop(s) of it", judge.Violation),
            new(["tree", "node", "parent"], csv => WriteRows(run, csv)));
    }

    private static void WriteRows(Run<CoverView> run, CsvOutput csv)
    {
        var places = run.Outputs.SelectMany((view, node) => view.Trees.Select(tree => (Root: run.NodeOf(tree.Centre), Node: node, Parent: run.NodeOf(tree.Parent))));
        foreach (var (root, node, parent) in places.Order())
            csv.Row(run.Graph.NameOf(root), run.Graph.NameOf(node), parent < 0 ? null : run.Graph.NameOf(parent));
    }
}
