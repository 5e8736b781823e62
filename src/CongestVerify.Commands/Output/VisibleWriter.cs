using System.Text;

namespace CongestVerify.Commands;

/// <summary>
/// Writes lines for people. Names and paths in them are a user's, so every control character is spelt out, a line feed too.
/// Only <c>WriteLine</c> ends a line.
/// </summary>
internal sealed class VisibleWriter(TextWriter target) : TextWriter
{
    public override Encoding Encoding => target.Encoding;

    public override void Write(char value) => Write($"{value}");

    public override void Write(string? value) => target.Write(TerminalText.Visible(value ?? ""));

    public override void WriteLine() => target.WriteLine();

    public override void WriteLine(string? value) => target.WriteLine(TerminalText.Visible(value ?? ""));
}
