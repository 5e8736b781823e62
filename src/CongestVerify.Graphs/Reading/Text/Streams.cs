using System.Buffers.Binary;
using System.IO.Compression;

namespace CongestVerify.Graphs.Reading;

/// <summary>A forward-only stream, for which only <see cref="Stream.Read(Span{byte})"/> need be written.</summary>
internal abstract class ForwardStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public abstract override int Read(Span<byte> buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>The bytes that were looked at already, followed by the rest of their stream.</summary>
internal sealed class ResumedStream(ReadOnlyMemory<byte> head, Stream rest) : ForwardStream
{
    public long BytesRead { get; private set; }

    /// <summary>The last four bytes read, as a little-endian number.</summary>
    public uint Tail { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        var count = head.IsEmpty ? rest.Read(buffer) : Math.Min(head.Length, buffer.Length);
        if (!head.IsEmpty)
        {
            head.Span[..count].CopyTo(buffer);
            head = head[count..];
        }
        BytesRead += count;
        if (count >= sizeof(uint)) Tail = BinaryPrimitives.ReadUInt32LittleEndian(buffer[(count - sizeof(uint))..]);
        else foreach (var value in buffer[..count]) Tail = Tail >> 8 | (uint)value << 24;
        return count;
    }
}

/// <summary>Unpacks gzip within the limits, and refuses a stream that is cut off.</summary>
internal sealed class GunzipStream : ForwardStream
{
    private const string Damaged = "the gzip data is damaged or cut off.";
    private readonly ResumedStream packed;
    private readonly GZipStream inflater;
    private readonly Func<string, InputException> error;
    private long unpacked;

    public GunzipStream(ResumedStream packed, Func<string, InputException> error)
    {
        // GZipStream otherwise takes a cut-off file for a whole one. A host that has used it already keeps that
        // behaviour, so Read also checks the length in the trailer.
        const string Strict = "System.IO.Compression.UseStrictValidation";
        if (!AppContext.TryGetSwitch(Strict, out _)) AppContext.SetSwitch(Strict, true);
        (this.packed, this.error, inflater) = (packed, error, new(packed, CompressionMode.Decompress));
    }

    public override int Read(Span<byte> buffer)
    {
        int count;
        try
        {
            count = inflater.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw error(Damaged);
        }
        unpacked += count;
        if (count == 0 && !buffer.IsEmpty && packed.Tail > unpacked) throw error(Damaged);
        if (unpacked > Limits.UnpackedBytes || unpacked > Math.Max(Limits.FreelyUnpackedBytes, Limits.PackingRatio * packed.BytesRead))
        {
            throw error($"the unpacked size passes the limit of {Limits.PackingRatio} times the packed size, or "
                + $"{MemoryBudget.Describe(Limits.UnpackedBytes)} in all. If the file is sound, unpack it first.");
        }
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing) inflater.Dispose();
        base.Dispose(disposing);
    }
}
