using System.Numerics;
using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>A fixed map from IDs to numbers, such as ports. A lookup reads one place in memory, where a dictionary's reads three.</summary>
internal readonly struct IdTable
{
    private readonly (long Id, int Value)[] slots;
    private readonly int mask;

    public IdTable(IReadOnlyCollection<KeyValuePair<long, int>> entries)
    {
        slots = new (long, int)[BitOperations.RoundUpToPowerOf2((uint)(entries.Count + entries.Count / 3 + 1))];
        mask = slots.Length - 1;
        foreach (var (id, value) in entries) slots[SlotOf(id)] = (id, value);
    }

    public int this[long id] => TryGet(id, out var value) ? value : throw new KeyNotFoundException($"No entry has the ID {id}.");

    public bool TryGet(long id, out int value)
    {
        (var found, value) = slots[SlotOf(id)];
        return found != 0;
    }

    /// <summary>IDs are positive, so 0 marks a free slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(long id)
    {
        var slot = (int)(((ulong)id * 0x9E3779B97F4A7C15) >> 33) & mask;
        while (slots[slot].Id != id && slots[slot].Id != 0) slot = (slot + 1) & mask;
        return slot;
    }
}
