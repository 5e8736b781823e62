using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>A spanning forest and a record for each node, drawn by a trial: the input of an upcast or a downcast.</summary>
internal sealed class DrawnForest
{
    public const string ParentDraw = "parent in the forest", LengthDraw = "record length";

    // Nothing, exactly one full message, one word more, and many messages.
    private static readonly int[] Lengths = [0, 6, 7, 1, 40];

    private readonly Trial trial;
    private readonly int[] parents;

    /// <summary>Each node picks a neighbour or none, and is a root if its pick would close a cycle. Every forest can come out.</summary>
    public DrawnForest(Trial trial)
    {
        this.trial = trial;
        var graph = trial.Graph;
        parents = [.. Enumerable.Repeat(-1, graph.NodeCount)];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var pick = (int)trial.Draw(ParentDraw, graph.Degree(node) + 1, node);
            if (pick < graph.Degree(node) && RootOf(graph.Neighbours(node)[pick]) != node) parents[node] = graph.Neighbours(node)[pick];
        }
        Records = [.. parents.Select((_, node) => Record(node, Lengths[trial.Draw(LengthDraw, Lengths.Length, node)]))];
    }

    public long[][] Records { get; }

    public int Depth => Enumerable.Range(0, parents.Length).Max(node => PathUp(node).Count() - 1);

    public int TreeCount => parents.Count(parent => parent < 0);

    public int RootOf(int node) => PathUp(node).Last();

    /// <summary>What one node is told of the forest: the ports of its parent and its children.</summary>
    public Tree TreeOf(long id, IReadOnlyList<long> neighbourIds)
    {
        var node = trial.NodeOf(id);
        int[] neighbours = [.. neighbourIds.Select(trial.NodeOf)];
        return new(
            parents[node] < 0 ? null : Array.IndexOf(neighbours, parents[node]),
            [.. Enumerable.Range(0, neighbours.Length).Where(port => parents[neighbours[port]] == node)]);
    }

    private IEnumerable<int> PathUp(int node)
    {
        for (; node >= 0; node = parents[node]) yield return node;
    }

    /// <summary>Long records mix in negative and 64-bit integers, which have to be cut between messages.</summary>
    private static long[] Record(int node, int length) =>
        [.. Enumerable.Range(0, length).Select(i => i < 7 ? (node * 7L + i) % 128 : (long)SeededCoins.Mix((ulong)(node * 64L + i)) >> (i * 11 % 64))];
}
