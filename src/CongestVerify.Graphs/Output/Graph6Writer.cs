using CongestVerify.Graphs.Reading;

namespace CongestVerify.Graphs;

/// <summary>graph6, or digraph6 for arcs. Neither holds names, so the nodes keep only their order.</summary>
internal static class Graph6Writer
{
    public static void Write(Graph graph, TextWriter writer)
    {
        if (graph.IsWeighted) throw new InputException("graph6 cannot hold weights. Choose another format, or drop them with --weight none.");
        long n = graph.NodeCount;
        var length = ((graph.IsDirected ? n * n : n * (n - 1) / 2) + 5) / 6;
        if (length + 8 > Limits.LineLength)
            throw new InputException($"graph6 would take {MemoryBudget.Describe(length)} for {n} nodes, whatever the edges. "
                + "Choose another format.");
        var sixes = new byte[length];
        foreach (var (from, to, _) in graph.Edges)
        {
            var bit = graph.IsDirected ? from * n + to : to * (to - 1L) / 2 + from;
            sixes[bit / 6] |= (byte)(32 >> (int)(bit % 6));
        }
        if (graph.IsDirected) writer.Write('&');
        foreach (var six in n < 63 ? [n] : (long[])[63, n >> 12, n >> 6 & 63, n & 63]) writer.Write((char)(six + Graph6Reader.Bias));
        foreach (var six in sixes) writer.Write((char)(six + Graph6Reader.Bias));
        writer.WriteLine();
    }
}
