namespace CongestVerify.Problems;

/// <summary>The proof that a graph's links are not bipartite.</summary>
internal static class OddCycle
{
    /// <summary>The nodes of an odd cycle in order, or null if there is none.</summary>
    public static int[]? Find(Graph graph)
    {
        var (depths, parents) = (new int?[graph.NodeCount], new int[graph.NodeCount]);
        Queue<int> frontier = [];
        for (var root = 0; root < graph.NodeCount; root++)
        {
            if (depths[root] is not null) continue;
            depths[root] = 0;
            frontier.Enqueue(root);
            while (frontier.TryDequeue(out var node))
            {
                foreach (var neighbour in graph.Neighbours(node))
                {
                    if (depths[neighbour] == depths[node]) return Close(node, neighbour, parents);
                    if (depths[neighbour] is not null) continue;
                    (depths[neighbour], parents[neighbour]) = (depths[node] + 1, node);
                    frontier.Enqueue(neighbour);
                }
            }
        }
        return null;
    }

    /// <summary>Joins two neighbours of equal depth through their nearest common ancestor.</summary>
    private static int[] Close(int first, int second, int[] parents)
    {
        Stack<int> down = [];
        List<int> up = [];
        for (; first != second; (first, second) = (parents[first], parents[second]))
        {
            down.Push(first);
            up.Add(second);
        }
        return [first, .. down, .. up];
    }
}
