using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>A received message. It is a view that ends with the round: copy what must be kept.</summary>
public readonly ref struct Message
{
    // A cell is kept as a base and an index, which the processor adds for free when it loads from it.
    private readonly ref Cell cells;
    private readonly uint key;
    private readonly ref readonly int port;
    private readonly long[] words;

    internal Message(ref Cell cells, int key, ref readonly int port, long[] words)
    {
        this.cells = ref cells;
        this.key = (uint)key;
        this.port = ref port;
        this.words = words;
    }

    /// <summary>The port it came through. The merged value that an aggregation-based program reads has none, and gives −1.</summary>
    public int Port => port;

    /// <summary>The number of integers.</summary>
    public int Length => Unsafe.Add(ref cells, key).Length;

    /// <summary>The integers.</summary>
    public ReadOnlySpan<long> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.Add(ref cells, key).Read(words);
    }

    /// <summary>One of the integers.</summary>
    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // No member of this struct is called here: one that the compiler left as a call would force every message onto the stack.
            ref var cell = ref Unsafe.Add(ref cells, key);
            return index == 0 ? cell.First : (uint)index < (uint)cell.Length ? words[cell.Offset + index] : throw Missing(index, cell.Length);
        }
    }

    private static ArgumentOutOfRangeException Missing(int index, int length) =>
        new(nameof(index), $"The message holds {length} integers, so it has none at index {index}.");
}
