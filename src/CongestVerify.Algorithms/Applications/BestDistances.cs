using System.Numerics;

namespace CongestVerify.Algorithms;

/// <summary>
/// The fewest hops that a node has heard of from each source, in an open-addressed table. There are n² entries in a run, so a slot
/// is one integer, with the distance below the source's ID.
/// </summary>
internal sealed class BestDistances<TPair>(int nodeCount)
    where TPair : struct, IBinaryInteger<TPair>
{
    public const long Unknown = long.MaxValue;

    private readonly TPair[] slots = new TPair[nodeCount + nodeCount / 4 + 1];
    private readonly int distanceBits = WordSize.Bits(nodeCount);
    private int count;

    public static ulong Hash(long source) => (ulong)source * 0x9E3779B97F4A7C15;

    /// <summary>The distance, or <see cref="Unknown"/>.</summary>
    public long From(long source) => DistanceOf(slots[SlotOf(source)]);

    /// <summary>Starts to bring a source's slot into the processor's cache.</summary>
    public void Fetch(long source) => Cache.Fetch(ref slots[HomeOf(source)]);

    /// <summary>Keeps a distance of at most n if it is the least so far, and gives the one known before.</summary>
    public long Lower(long source, long distance)
    {
        ref var slot = ref slots[SlotOf(source)];
        var known = DistanceOf(slot);
        if (known <= distance) return known;
        if (known == Unknown && ++count > nodeCount) throw new InvalidOperationException("More BFSs arrived than there are nodes.");
        slot = (TPair.CreateTruncating(source) << distanceBits) | TPair.CreateTruncating(distance);
        return known;
    }

    /// <summary>Sorts the entries into a table, which takes them over.</summary>
    public DistanceTable ToTable()
    {
        if (slots is not long[] entries)
            return DistanceTable.Of(slots.Where(slot => slot != TPair.Zero).Select(slot => KeyValuePair.Create(SourceOf(slot), DistanceOf(slot))));
        var next = 0;
        foreach (var entry in entries)
        {
            entries[next] = entry;
            next += entry != 0 ? 1 : 0;
        }
        entries.AsSpan(0, count).Sort();
        return DistanceTable.Joined(entries, count, distanceBits);
    }

    private long SourceOf(TPair slot) => long.CreateTruncating(slot >> distanceBits);

    private long DistanceOf(TPair slot) => slot == TPair.Zero ? Unknown : long.CreateTruncating(slot) & ((1L << distanceBits) - 1);

    private int HomeOf(long source) => (int)(((Hash(source) >> 32) * (ulong)slots.Length) >> 32);

    /// <summary>The slot that holds a source, or else the free one where it belongs.</summary>
    private int SlotOf(long source)
    {
        var slot = HomeOf(source);
        while (slots[slot] != TPair.Zero && SourceOf(slots[slot]) != source) slot = slot + 1 == slots.Length ? 0 : slot + 1;
        return slot;
    }
}
