using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

internal sealed class LdcProblem : Problem
{
    public override string Name => "ldc";

    public override string Description => "the LDC decomposition of Lemma 2.4 alone";

    public override IReadOnlyList<string> MethodNames => [Methods.Direct];

    public override IEnumerable<string> Parameters(string method) => ["beta"];

    /// <summary>The decomposition that <c>--method ldc</c> builds under the same options.</summary>
    public static Run<LdcCluster> Decompose(Graph graph, RunRequest request) =>
        Simulator.Run(graph, Hosts.AfterElection((node, tree) => Ldc.Decompose(node, tree.NodeCount, request.Beta)), request.Options);

    protected override RunResult Solve(Graph graph, RunRequest request)
    {
        var run = Decompose(graph, request);
        var view = LdcView.Of(run);
        return new(
            run.Cost,
            new() { ["clusters"] = view.ClusterCount, ["maxDepth"] = view.MaxDepth, ["fEdges"] = view.Owned.Sum(ends => ends.Length), ["maxOwnedEdges"] = view.MaxOwned },
            new("clusters are trees no deeper than their centres' shifts, and F reaches every neighbouring cluster", view.Check()),
            new(["node", "centre", "parent", "depth", "ownedEdges"], csv =>
            {
                foreach (var (node, member) in view.Members.Index())
                    csv.Row(graph.NameOf(node), graph.NameOf(member.Centre), member.Parent < 0 ? null : graph.NameOf(member.Parent), member.Depth, view.Owned[node].Length);
            }));
    }
}
