using System.Text;

namespace CongestVerify;

/// <summary>Makes text safe and legible on a terminal.</summary>
internal static class TerminalText
{
    /// <summary>The text with each control character spelt out, as in \u001B, so that a terminal shows it and does not obey it.</summary>
    public static string Visible(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(letter => IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}")) : text;

    /// <summary>The same for text that is laid out already, whose line feeds and tabs stay.</summary>
    public static string VisibleLines(string text) => string.Concat(text.Select(letter => letter is '\n' or '\t' ? $"{letter}" : Visible($"{letter}")));

    /// <summary>The writer itself, unless the path is a standard stream that a terminal shows. Files and pipes get their text exactly.</summary>
    public static TextWriter Guard(TextWriter writer, string path) =>
        (path == "/dev/stdout" && !Console.IsOutputRedirected) || (path == "/dev/stderr" && !Console.IsErrorRedirected) ? new Guarded(writer) : writer;

    /// <summary>A Windows console reads bytes by its code page, which outlasts this process and so is put back.</summary>
    public static void UseUtf8UntilExit()
    {
        try
        {
            var own = Console.OutputEncoding;
            if (own.CodePage == Encoding.UTF8.CodePage) return;
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = own;
            Console.CancelKeyPress += (_, _) => Console.OutputEncoding = own;
        }
        catch (IOException)
        {
            // The process has no console.
        }
    }

    // Beside the control codes: the separators of lines and paragraphs, and the marks that reorder the rest of a line.
    private static bool IsControl(char letter) => char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private sealed class Guarded : TextWriter
    {
        private readonly TextWriter target;

        public Guarded(TextWriter target) => (this.target, NewLine) = (target, target.NewLine);

        public override Encoding Encoding => target.Encoding;

        public override void Write(char value) => target.Write(VisibleLines($"{value}"));
    }
}
