using System.Numerics;
using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>
/// The BFSs that have reached a node. Every delivered message asks it one question, nearly always about one of the few BFSs
/// that are passing just now, so a small cache of those stands before the open-addressed set.
/// </summary>
internal sealed class BfsEntries
{
    private const int RecentBits = 5;

    private readonly long[] sources;
    private readonly int[] distances;
    private readonly long[]? parents;
    private readonly int shift;
    private int count;
    private Recent recent;

    public BfsEntries(int capacity, bool keepsParents)
    {
        var size = (int)BitOperations.RoundUpToPowerOf2((uint)(capacity + capacity / 2 + 2));
        (sources, distances, parents) = (new long[size], new int[size], keepsParents ? new long[size] : null);
        shift = 64 - BitOperations.Log2((uint)size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(long source)
    {
        ref var lately = ref recent[(int)(Hash(source) >> (64 - RecentBits))];
        if (lately == source) return true;
        if (sources[Find(source)] == 0) return false;
        lately = source;
        return true;
    }

    public void Add(long source, int distance, long parent)
    {
        if (++count == sources.Length) throw new InvalidOperationException("More BFSs arrived than were declared.");
        var index = Find(source);
        (sources[index], distances[index]) = (source, distance);
        parents?[index] = parent;
        recent[(int)(Hash(source) >> (64 - RecentBits))] = source;
    }

    public DistanceTable ToTable()
    {
        var (ids, places) = (new long[count], new int[count]);
        for (int index = 0, next = 0; next < count; index++)
        {
            if (sources[index] != 0) (ids[next], places[next++]) = (sources[index], index);
        }
        Array.Sort(ids, places);
        return new(ids, Array.ConvertAll(places, place => (long)distances[place]), parents is null ? null : Array.ConvertAll(places, place => parents[place]));
    }

    private static ulong Hash(long source) => (ulong)source * 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(long source)
    {
        var index = (int)(Hash(source) >> shift);
        while (sources[index] != source && sources[index] != 0) index = (index + 1) & (sources.Length - 1);
        return index;
    }

    [InlineArray(1 << RecentBits)]
    private struct Recent
    {
        private long source;
    }
}
