using System.Runtime.InteropServices;

namespace CongestVerify.Graphs.Reading;

internal enum TokenKind { End, Word, Quoted, Symbol }

/// <summary>The tokens of a free-form format, one at a time. GML and DOT each say what a token is.</summary>
internal abstract class Lexer(Input input)
{
    private readonly List<byte> bytes = [];

    public TokenKind Kind { get; private set; }

    public string Text { get; private set; } = "";

    /// <summary>The line on which the current token starts.</summary>
    public long Line { get; private set; } = 1;

    protected Input Input => input;

    /// <summary>Text copied from a web page has these in place of spaces.</summary>
    protected bool AtNoBreakSpace => input.Peek() == 0xC2 && input.Peek(1) == 0xA0;

    /// <summary>Moves to the next token and returns the text of the one it leaves.</summary>
    public string Advance()
    {
        var left = Text;
        SkipBlanks();
        bytes.Clear();
        if (input.Peek() >= 0) Line = input.NextLine;
        Kind = input.Peek() < 0 ? TokenKind.End : Scan();
        Text = input.Decode(CollectionsMarshal.AsSpan(bytes));
        return left;
    }

    /// <summary>Whether the token is this symbol or unquoted word, in any letter case.</summary>
    public bool Is(string text) => Kind != TokenKind.Quoted && Text.Equals(text, StringComparison.OrdinalIgnoreCase);

    public bool Accept(string text)
    {
        if (!Is(text)) return false;
        Advance();
        return true;
    }

    public void Expect(string text)
    {
        if (!Accept(text)) throw Unexpected($"'{text}'");
    }

    /// <summary>Takes a word or a quoted text.</summary>
    public string Value(string what) => Kind is TokenKind.Word or TokenKind.Quoted ? Advance() : throw Unexpected(what);

    public InputException Unexpected(string wanted) => input.Error(Line, Kind == TokenKind.End
        ? $"the file ends where {wanted} should be. Is it cut off?"
        : $"{Input.Quote(Text)} stands where {wanted} should be.");

    /// <summary>Reads one token through <see cref="Keep"/>.</summary>
    protected abstract TokenKind Scan();

    protected void Keep(int value)
    {
        bytes.Add((byte)value);
        input.RequireToken(bytes.Count);
    }

    /// <summary>The next byte of something that must still be closed.</summary>
    protected int Inside(string what) =>
        input.ReadByte() is >= 0 and var value ? value : throw input.Error(Line, $"{what} is never closed. Is the file cut off?");

    protected void SkipBlanks()
    {
        while (true)
        {
            var next = input.Peek();
            if (next is > 0 and <= ' ' || AtNoBreakSpace)
            {
                if (input.ReadByte() > ' ') input.ReadByte();
            }
            else if (next == '#' || (next == '/' && input.Peek(1) == '/'))
            {
                while (input.Peek() is not (-1 or '\n' or '\r')) input.ReadByte();
            }
            else if (next == '/' && input.Peek(1) == '*')
            {
                SkipBlockComment();
            }
            else
            {
                return;
            }
        }
    }

    private void SkipBlockComment()
    {
        Line = input.NextLine;
        input.ReadByte();
        input.ReadByte();
        while (Inside("a comment") != '*' || input.Peek() != '/') { }
        input.ReadByte();
    }
}
