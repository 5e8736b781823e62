using System.Buffers;

namespace CongestVerify.Algorithms;

/// <summary>A list that a <see cref="Carrier"/> is rebuilding from its fragments.</summary>
internal sealed class Reassembly(long key, int usualLength)
{
    private long[] buffer = usualLength == 0 ? [] : new long[usualLength];
    private bool isRented;
    private int length, lowBits;

    public long Key { get; private set; } = key;

    public Reassembly? Next { get; set; }

    public ReadOnlySpan<long> Values => buffer.AsSpan(0, length);

    public void Begin(long key) => (Key, length) = (key, 0);

    /// <summary>Gives the list to keep. This reassembly must not be used again.</summary>
    public long[] ToRecord()
    {
        if (!isRented && length == buffer.Length) return buffer;
        var record = Values.ToArray();
        Release();
        return record;
    }

    /// <param name="values">The next fragment.</param>
    /// <param name="cutBits">If its last integer was cut, the bits of that integer that it holds.</param>
    public void Add(ReadOnlySpan<long> values, int cutBits)
    {
        if (length + values.Length > buffer.Length) Grow(length + values.Length);
        if (lowBits > 0) buffer[length - 1] |= values[0] << lowBits;
        var fresh = values[(lowBits > 0 ? 1 : 0)..];
        var target = buffer.AsSpan(length, fresh.Length);
        for (var i = 0; i < fresh.Length; i++) target[i] = fresh[i];
        length += fresh.Length;
        lowBits = cutBits == 0 ? 0 : cutBits + (values.Length == 1 ? lowBits : 0);
    }

    private void Grow(int needed)
    {
        var roomy = ArrayPool<long>.Shared.Rent(needed);
        Values.CopyTo(roomy);
        Release();
        (buffer, isRented) = (roomy, true);
    }

    private void Release()
    {
        if (isRented) ArrayPool<long>.Shared.Return(buffer);
    }
}
