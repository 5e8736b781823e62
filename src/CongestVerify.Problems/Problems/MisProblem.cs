using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class MisProblem : Problem
{
    public override string Name => "mis";

    public override string Description => "a maximal independent set, by Luby's algorithm";

    public override IReadOnlyList<string> MethodNames => [Methods.Ldc, Methods.Direct];

    public static Violation? Judge(Graph graph, IReadOnlyList<bool> isIn)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var isDominated = isIn[node];
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (isIn[node] && isIn[neighbour])
                    return new("independent", node, $"is in the set with its neighbour {graph.NameOf(neighbour)}");
                isDominated |= isIn[neighbour];
            }
            if (!isDominated) return new("maximal", node, "could join the set");
        }
        return null;
    }

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Host(graph, request, Luby.Program);
        int[] members = [.. Enumerable.Range(0, graph.NodeCount).Where(node => run.Outputs[node])];
        return new(
            run.Cost,
            new() { ["size"] = members.Length },
            new("no two members are neighbours, and every other node has a neighbour in the set", Judge(graph, run.Outputs)),
            new(["node"], csv =>
            {
                foreach (var member in members) csv.Row(graph.NameOf(member));
            }));
    }
}
