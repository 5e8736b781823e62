using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>A received message. It is a view that ends with the round: copy what must be kept.</summary>
public readonly ref struct Message
{
    // A cell is kept as a base and an index, which the processor adds for free when it loads from it.
    private readonly ref long heads;
    private readonly uint key;
    private readonly ref readonly int port;
    private readonly Wire wire;

    internal Message(ref long heads, int key, ref readonly int port, Wire wire)
    {
        this.heads = ref heads;
        this.key = (uint)key;
        this.port = ref port;
        this.wire = wire;
    }

    /// <summary>The port it came through. The merged value that an aggregation-based program reads has none, and gives −1.</summary>
    public int Port => port;

    /// <summary>The number of integers.</summary>
    public int Length => wire.Cells.Extents[key].Length;

    /// <summary>The integers.</summary>
    public ReadOnlySpan<long> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => wire.Cells.Read((int)key);
    }

    /// <summary>One of the integers.</summary>
    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // No member of this struct is called here: one that the compiler left as a call would force every message onto the stack.
            if (index == 0) return Unsafe.Add(ref heads, key);
            var extent = wire.Cells.Extents[key];
            return (uint)index < (uint)extent.Length ? wire.Cells.Words[extent.Offset + index] : throw Missing(index, extent.Length);
        }
    }

    private static ArgumentOutOfRangeException Missing(int index, int length) =>
        new(nameof(index), $"The message holds {length} integers, so it has none at index {index}.");
}
