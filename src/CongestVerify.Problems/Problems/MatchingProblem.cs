using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class MatchingProblem : Problem
{
    private const int MostNamesShown = 25;

    public override string Name => "matching";

    public override string Description => "a maximum matching of a bipartite graph";

    public override IReadOnlyList<string> MethodNames => [Methods.Ldc, Methods.Direct];

    public override string? Objection(Graph graph, RunRequest request) => OddCycle.Find(graph) is { } cycle
        ? $"matching needs a bipartite graph, and this one has an odd cycle of {cycle.Length} nodes: "
            + $"{string.Join(" - ", cycle.Take(MostNamesShown).Select(graph.NameOf))}{(cycle.Length > MostNamesShown ? " - ..." : "")} - {graph.NameOf(cycle[0])}."
        : null;

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Host(graph, request, BipartiteMatching.Program);
        (int Node, int Mate)[] pairs = [.. run.Outputs.Select((output, node) => (Node: node, Mate: run.NodeOf(output.Mate)))
            .Where(pair => pair.Node < pair.Mate)];
        return new(
            run.Cost,
            new() { ["size"] = pairs.Length },
            new("the mates form a matching, and a vertex cover of equal size shows that none has more edges", MatchingJudge.Judge(run)),
            new(["u", "v"], csv =>
            {
                foreach (var (node, mate) in pairs) csv.Row(graph.NameOf(node), graph.NameOf(mate));
            }));
    }
}
