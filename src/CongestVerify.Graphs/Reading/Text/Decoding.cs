using System.Text;

namespace CongestVerify.Graphs.Reading;

/// <summary>What the first bytes of a file say about its packing and its encoding.</summary>
internal static class Decoding
{
    /// <summary>UTF-8 in which a stray byte is Windows-1252, so that names in an old encoding stay distinct.</summary>
    public static Encoding Lenient { get; } = Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WesternFallback());

    /// <summary>The encoding, if it is wider than bytes. Without a byte-order mark, the zeros of ASCII text give it away.</summary>
    public static Encoding? WideEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Why the file is not text, or null if it is.</summary>
    public static string? Obstacle(ReadOnlySpan<byte> head) => head switch
    {
        [0x50, 0x4B, 3, 4, ..] => "this is a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV.",
        [0xFD, 0x37, 0x7A, 0x58, 0x5A, ..] => "this is packed with xz. Pipe it through xzcat, and give - as the graph.",
        [0x42, 0x5A, 0x68, _, 0x31, 0x41, 0x59, ..] => "this is packed with bzip2. Pipe it through bzcat, and give - as the graph.",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "this is packed with zstd. Pipe it through zstdcat, and give - as the graph.",
        _ when head.Length > 262 && head[257..].StartsWith("ustar"u8) => "this is a tar archive. Unpack it, and name the graph file in it.",
        _ when head.Contains((byte)0) => "this is a binary file, and graphs are read from text.",
        _ => null,
    };

    private sealed class WesternFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
