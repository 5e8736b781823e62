using System.Diagnostics;

namespace CongestVerify.Commands;

/// <summary>Reports on standard error while long work runs: one line that rewrites itself at a terminal, and a line now and then in a log.</summary>
internal sealed class Progress : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2), TerminalInterval = TimeSpan.FromSeconds(0.25), LogInterval = TimeSpan.FromSeconds(10);

    private readonly Terminal terminal;
    private readonly ManualResetEventSlim finished = new();
    private readonly Thread reporter;

    /// <param name="terminal">Where to report.</param>
    /// <param name="describe">Says how far the work is. It is called on another thread.</param>
    public Progress(Terminal terminal, Func<string> describe)
    {
        this.terminal = terminal;
        reporter = new(() => Report(describe)) { IsBackground = true };
        reporter.Start();
    }

    public void Dispose()
    {
        finished.Set();
        reporter.Join();
        finished.Dispose();
    }

    private void Report(Func<string> describe)
    {
        const string ClearLine = "\r\e[K";
        var start = Stopwatch.GetTimestamp();
        if (finished.Wait(terminal.IsInteractive ? Patience : LogInterval)) return;
        do
        {
            var line = $"{TerminalText.Visible(describe())} ({Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s)";
            terminal.RawError.Write(terminal.IsInteractive ? ClearLine + WithinOneRow(line) : line + "\n");
        }
        while (!finished.Wait(terminal.IsInteractive ? TerminalInterval : LogInterval));
        if (terminal.IsInteractive) terminal.RawError.Write(ClearLine);
    }

    /// <summary>A line that wraps cannot be rewritten.</summary>
    private static string WithinOneRow(string line)
    {
        const int UsualWidth = 80;
        var width = !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : UsualWidth;
        return line.Length < width ? line : line[..(width - 1)];
    }
}
