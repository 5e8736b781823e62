using System.Text.Json.Nodes;

namespace CongestVerify.Commands;

/// <summary>A command's streams. Results go to <see cref="Out"/>; progress and warnings go to <see cref="Error"/>.</summary>
/// <param name="Checker">The program that is running.</param>
/// <param name="RawOut">Standard output, for text in a format with escapes of its own.</param>
/// <param name="RawError">Standard error, likewise.</param>
/// <param name="OpenInput">Opens standard input.</param>
internal sealed record Terminal(Checker Checker, TextWriter RawOut, TextWriter RawError, Func<Stream> OpenInput)
{
    public TextWriter Out { get; } = new VisibleWriter(RawOut);

    public TextWriter Error { get; } = new VisibleWriter(RawError);

    /// <summary>Whether a person watches standard error, so that a progress line may overwrite itself.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Why some of standard output was lost, or null.</summary>
    public string? OutFailure => RawOut is StreamWriter { BaseStream: StandardStream stream } ? stream.Failure : null;

    public static Terminal Of(Checker checker)
    {
        if (OperatingSystem.IsWindows()) TerminalText.UseUtf8UntilExit();
        var error = TextWriter.Synchronized(Open(Console.OpenStandardError()));
        return new(checker, Open(Console.OpenStandardOutput()), error, Console.OpenStandardInput)
        {
            IsInteractive = !Console.IsErrorRedirected,
        };
    }

    /// <summary>UTF-8 and line feeds whatever the locale, so that the same input gives the same bytes.</summary>
    public static StreamWriter Open(Stream stream) => new(new StandardStream(stream)) { AutoFlush = true, NewLine = "\n" };

    public void WriteJson(JsonNode json) => RawOut.Write(JsonText.Of(json));

    public void Warn(string message) => Error.WriteLine($"warning: {message}");
}
