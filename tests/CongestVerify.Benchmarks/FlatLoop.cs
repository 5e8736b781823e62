using System.Runtime.CompilerServices;

namespace CongestVerify.Benchmarks;

/// <summary>The baseline: a flood with no checks, not even of array bounds. Each message is written to a slot per edge and read next round.</summary>
internal sealed unsafe class FlatLoop
{
    private readonly int[] first;
    private readonly int[] farSlot;

    public FlatLoop(Graph graph)
    {
        (first, farSlot) = (new int[graph.NodeCount + 1], new int[2 * graph.LinkCount]);
        for (var v = 0; v < graph.NodeCount; v++) first[v + 1] = first[v] + graph.Degree(v);
        for (var v = 0; v < graph.NodeCount; v++)
        {
            var neighbours = graph.Neighbours(v);
            for (var port = 0; port < neighbours.Length; port++) farSlot[first[v] + port] = first[neighbours[port]] + graph.Neighbours(neighbours[port]).BinarySearch(v);
        }
    }

    public long[] Flood(IReadOnlyList<long> ids, int rounds)
    {
        long[] values = [.. ids];
        fixed (int* start = first, far = farSlot)
        fixed (long* least = values, slots = new long[farSlot.Length])
        {
            for (var round = 0; round < rounds; round++) Round(values.Length, start, far, least, slots);
        }
        return values;
    }

    // Compiled once and without a profile. Tiered, it comes out up to 40% slower in some processes, which would flatter the simulator.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Round(int nodes, int* start, int* far, long* least, long* slots)
    {
        for (var v = 0; v < nodes; v++)
        {
            var (value, end) = (least[v], start[v + 1]);
            for (nint slot = start[v]; slot < end; slot++) slots[far[slot]] = value;
        }
        for (var v = 0; v < nodes; v++)
        {
            var (value, end) = (least[v], start[v + 1]);
            for (nint slot = start[v]; slot < end; slot++) value = Math.Min(value, slots[slot]);
            least[v] = value;
        }
    }
}
