using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class CoverProblem : Problem
{
    /// <summary>The peak memory for each pair of a node and a tree that holds it.</summary>
    private const int BytesPerEntry = 160;

    public override string Name => "cover";

    public override string Description => "a (k, W) neighbourhood cover";

    public override IReadOnlyList<string> MethodNames => [Methods.Ldc, Methods.Direct];

    public override IEnumerable<string> Parameters(string method) => ["k", "w", .. base.Parameters(method)];

    /// <summary>The sizes of all W-neighbourhoods added up, which is the output for k = 1. Counting stops once it passes the limit.</summary>
    public static long NeighbourhoodEntries(Graph graph, int w, long limit)
    {
        var lastCentre = new int?[graph.NodeCount];
        Queue<(int Node, int Hops)> frontier = [];
        long entries = 0;
        for (var centre = 0; centre < graph.NodeCount && entries <= limit; centre++)
        {
            lastCentre[centre] = centre;
            for (frontier.Enqueue((centre, 0)); frontier.TryDequeue(out var step); entries++)
            {
                foreach (var neighbour in step.Hops < w ? graph.Neighbours(step.Node) : [])
                {
                    if (lastCentre[neighbour] != centre) frontier.Enqueue((neighbour, step.Hops + 1));
                    lastCentre[neighbour] = centre;
                }
            }
        }
        return entries;
    }

    public override string? Objection(Graph graph, RunRequest request)
    {
        var room = MemoryBudget.Available / BytesPerEntry;
        return request.K == 1 && (long)graph.NodeCount * graph.NodeCount > room && NeighbourhoodEntries(graph, request.W, room) > room
            ? $"With --k 1 every node has a tree of its own, and these do not fit in the {MemoryBudget.Describe(MemoryBudget.Available)} "
                + "of memory available. Raise --k or lower --w."
            : null;
    }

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
        var places = run.Outputs.SelectMany((view, node) => view.Trees
            .Select(tree => (Root: run.NodeOf(tree.Centre), Node: node, Parent: run.NodeOf(tree.Parent))));
        foreach (var (root, node, parent) in places.Order())
            csv.Row(run.Graph.NameOf(root), run.Graph.NameOf(node), parent < 0 ? null : run.Graph.NameOf(parent));
    }
}
