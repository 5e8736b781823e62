using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>A first-in, first-out list of messages in a <see cref="MessagePool"/>.</summary>
internal struct MessageList
{
    public int First, Last, Count;
}

/// <summary>
/// Holds the waiting messages of a whole run in one array. A freed block is the next one used, so it is still in the processor's cache,
/// and blocks link by position, which costs the collector nothing.
/// </summary>
internal sealed class MessagePool
{
    // A block holds the next block's position, then the form beside a label, then room for a power of two of integers.
    private const int HeaderLength = 2, NoBlock = 0;

    private long[] words = [];
    private int used = 1;
    private FreeBlocks free;

    /// <summary>Appends a message for the caller to fill in at once. The label comes back with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<long> Add(ref MessageList list, Form form, int label)
    {
        var (length, size) = (form.Length, SizeFor(form.Length));
        var block = free[size];
        if (block == NoBlock) block = NewBlock(size);
        else free[size] = (int)words[block];
        words[block + 1] = ((long)label << 32) | (uint)form.Code;
        if (list.Count++ == 0) list.First = block;
        else words[list.Last] = block;
        list.Last = block;
        return words.AsSpan(block + HeaderLength, length);
    }

    /// <summary>Removes the oldest message. It can be read until the next <see cref="Add"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<long> Take(ref MessageList list, out Form form, out int label)
    {
        var block = list.First;
        (form, label) = (new((int)words[block + 1]), (int)(words[block + 1] >> 32));
        (list.First, list.Count) = ((int)words[block], list.Count - 1);
        ref var lastFreed = ref free[SizeFor(form.Length)];
        (words[block], lastFreed) = (lastFreed, block);
        return words.AsSpan(block + HeaderLength, form.Length);
    }

    /// <summary>The least k of 2 or more for which 2^k integers are enough.</summary>
    private static int SizeFor(int length) => length <= 4 ? 2 : WordSize.Bits(length - 1);

    private int NewBlock(int size)
    {
        var end = used + HeaderLength + (1L << size);
        if (end > Array.MaxLength) throw new InsufficientMemoryException("The waiting messages no longer fit one array.");
        if (end > words.Length) Array.Resize(ref words, (int)Math.Min(2 * end, Array.MaxLength));
        var block = used;
        used = (int)end;
        return block;
    }

    [InlineArray(32)]
    private struct FreeBlocks
    {
        private int ofSmallestSize;
    }
}
