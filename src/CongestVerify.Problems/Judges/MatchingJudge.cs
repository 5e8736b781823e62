using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>No matching is larger than any vertex cover, so a matching with a cover of its own size is maximum, whoever found them.</summary>
internal static class MatchingJudge
{
    public static Violation? Judge(Run<Matched> run) => Judge(run.Graph, run.Ids, run.Outputs);

    public static Violation? Judge(Graph graph, IReadOnlyList<long> ids, IReadOnlyList<Matched> outputs)
    {
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var (mateId, isInCover) = outputs[node];
            var mate = -1;
            foreach (var neighbour in graph.Neighbours(node))
            {
                if (ids[neighbour] == mateId) mate = neighbour;
                if (!isInCover && !outputs[neighbour].IsInCover)
                    return new("vertex cover", node, $"and node {graph.NameOf(neighbour)} leave their edge uncovered");
            }
            if (mateId != 0 && mate < 0) return new("matching", node, $"names ID {mateId} as its mate, and has no such neighbour");
            if (mateId != 0 && outputs[mate].Mate != ids[node])
                return new("matching", node, $"names node {graph.NameOf(mate)} as its mate, and is not named back");

            // The sizes are equal exactly if the cover takes one end of each matched edge and nothing else.
            if (isInCover && mateId == 0) return new("maximum", node, "is free and in the cover, so the cover is larger than the matching");
            if (isInCover && outputs[mate].IsInCover)
                return new("maximum", node, "is in the cover with its mate, so the cover is larger than the matching");
        }
        return null;
    }
}
