using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>Rebuilds the trees of a cover from the nodes' outputs, and checks their shape, their depth and what they contain.</summary>
internal sealed class CoverJudge
{
    private readonly Graph graph;
    private readonly IReadOnlyList<long> ids;
    private readonly IReadOnlyList<CoverView> outputs;
    private readonly ILookup<long, (int Node, long Parent)> trees;

    public CoverJudge(Graph graph, IReadOnlyList<long> ids, IReadOnlyList<CoverView> outputs, int k, int w)
    {
        (this.graph, this.ids, this.outputs) = (graph, ids, outputs);
        trees = outputs.SelectMany((view, node) => view.Trees.Select(tree => (Node: node, tree.Centre, tree.Parent)))
            .ToLookup(place => place.Centre, place => (place.Node, place.Parent));
        var residents = Enumerable.Range(0, graph.NodeCount).ToLookup(node => outputs[node].Home);
        Violation = trees.Select(tree => CheckTree(tree, 2L * k * w))
            .Concat(residents.Select(home => CheckHome(home, w))).FirstOrDefault(found => found is not null);
    }

    public Violation? Violation { get; }

    public int TreeCount => trees.Count;

    public int MaxDepth { get; private set; }

    public int MaxOverlap => outputs.Select(view => view.Trees.Count).DefaultIfEmpty().Max();

    public static CoverJudge Of(Run<CoverView> run, int k, int w) => new(run.Graph, run.Ids, run.Outputs, k, w);

    private Violation? CheckTree(IGrouping<long, (int Node, long Parent)> tree, long deepest)
    {
        Dictionary<int, int?> depths = [];
        foreach (var (node, _) in tree)
        {
            if (!depths.TryAdd(node, null)) return new("tree", node, $"is twice in the tree of ID {tree.Key}");
        }
        var children = tree.ToLookup(place => place.Parent, place => place.Node);
        Queue<(int Node, int Depth)> frontier = new(children[0].Where(node => ids[node] == tree.Key).Select(root => (root, 0)));
        while (frontier.TryDequeue(out var step))
        {
            (depths[step.Node], MaxDepth) = (step.Depth, Math.Max(MaxDepth, step.Depth));
            if (step.Depth > deepest)
                return new("depth", step.Node, $"is at depth {step.Depth} in the tree of ID {tree.Key}, and 2kW is {deepest}");
            foreach (var child in children[ids[step.Node]].Where(child => graph.AreLinked(step.Node, child)))
                frontier.Enqueue((child, step.Depth + 1));
        }
        return depths.Where(place => place.Value is null)
            .Select(place => new Violation("tree", place.Key, $"has no path of parents, along edges, to the root with ID {tree.Key}"))
            .FirstOrDefault();
    }

    /// <summary>One search from all the nodes with this home finds every node that the tree must hold.</summary>
    private Violation? CheckHome(IGrouping<long, int> residents, int w)
    {
        HashSet<int> members = [.. trees[residents.Key].Select(place => place.Node)], seen = [.. residents];
        Queue<(int Node, int Resident, int Hops)> frontier = new(residents.Select(node => (node, node, 0)));
        while (frontier.TryDequeue(out var step))
        {
            if (!members.Contains(step.Node))
                return new("containment", step.Resident, $"has a home tree that lacks node {graph.NameOf(step.Node)}, at distance {step.Hops}");
            if (step.Hops == w) continue;
            foreach (var neighbour in graph.Neighbours(step.Node))
            {
                if (seen.Add(neighbour)) frontier.Enqueue((neighbour, step.Resident, step.Hops + 1));
            }
        }
        return null;
    }
}
