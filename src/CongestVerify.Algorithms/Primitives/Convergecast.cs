namespace CongestVerify.Algorithms;

/// <summary>Combines one value from each node over the BFS tree and tells everyone the result: 2H rounds and 2(n − 1) messages.</summary>
public static class Convergecast
{
    /// <summary>All nodes must call this in the same round, and all return in the same round.</summary>
    /// <param name="node">The calling node.</param>
    /// <param name="tree">The election's result.</param>
    /// <param name="value">This node's contribution.</param>
    /// <param name="combine">An associative and commutative function, such as <see cref="Math.Max(long, long)"/>.</param>
    public static async NodeTask<long> Run(Node node, BfsTree tree, long value, Func<long, long, long> combine) =>
        (await Run(node, tree, [value], combine))[0];

    /// <summary>Combines several values separately, one behind the other, for one more round each.</summary>
    internal static async NodeTask<long[]> Run(Node node, BfsTree tree, long[] values, Func<long, long, long> combine)
    {
        var start = node.Round;
        var results = (long[])values.Clone();
        for (var i = 0; i < results.Length; i++)
        {
            foreach (var message in await node.SleepUntil(start + tree.Height - tree.Depth + i)) results[i] = combine(results[i], message[0]);
            if (tree.ParentPort is { } parent) node.Send(parent, results[i]);
        }
        var turn = start + tree.Height + results.Length - 1;
        for (var i = 0; i < results.Length; i++)
        {
            foreach (var message in await node.SleepUntil(turn + tree.Depth + i)) results[i] = message[0];
            foreach (var child in tree.ChildPorts) node.Send(child, results[i]);
        }
        await node.SleepUntil(turn + tree.Height + results.Length - 1);
        return results;
    }

    /// <summary>Numbers the nodes 0 to n − 1 in the tree's preorder, in H rounds.</summary>
    internal static async NodeTask<int> Rank(Node node, BfsTree tree)
    {
        var start = node.Round;
        var rank = tree.IsRoot ? 0 : (int)(await node.SleepUntil(start + tree.Depth)).First[0];
        var next = rank + 1;
        for (var i = 0; i < tree.ChildPorts.Count; next += tree.ChildSizes[i++]) node.Send(tree.ChildPorts[i], next);
        await node.SleepUntil(start + tree.Height);
        return rank;
    }
}
