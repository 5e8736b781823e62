using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>A received message. It is a view that ends with the round: copy what must be kept.</summary>
public readonly ref struct Message
{
    private readonly ref readonly Cell cell;
    private readonly ref readonly int port;
    private readonly long[] words;

    internal Message(ref readonly Cell cell, ref readonly int port, long[] words)
    {
        this.cell = ref cell;
        this.port = ref port;
        this.words = words;
    }

    /// <summary>The port it came through. The merged value that an aggregation-based program reads has none, and gives −1.</summary>
    public int Port => port;

    /// <summary>The number of integers.</summary>
    public int Length => cell.Length;

    /// <summary>The integers.</summary>
    public ReadOnlySpan<long> Values => cell.Read(words);

    /// <summary>One of the integers.</summary>
    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => index == 0 ? cell.First : (uint)index < (uint)cell.Length ? words[cell.Offset + index] : throw Missing(index, cell.Length);
    }

    private static ArgumentOutOfRangeException Missing(int index, int length) =>
        new(nameof(index), $"The message holds {length} integers, so it has none at index {index}.");
}
