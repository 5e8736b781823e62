using System.Collections.ObjectModel;
using CongestVerify.Checking;
using CongestVerify.Reports;

namespace CongestVerify;

/// <summary>What a check found. Its text is a report for people.</summary>
public sealed class CheckVerdict
{
    private readonly Status status;
    private readonly string report;

    internal CheckVerdict(Status status, string headline, IEnumerable<string> lines) =>
        (this.status, report) = (status, string.Join('\n', lines.Prepend($"{status.ToString().ToUpperInvariant()}: {headline}")));

    /// <summary>Whether every case passed and nothing was left in doubt. That is evidence, and no proof for other graphs.</summary>
    public bool Holds => status == Status.Holds;

    /// <summary>Whether a case failed. A verdict that neither holds nor is refuted is inconclusive.</summary>
    public bool IsRefuted => status == Status.Refuted;

    /// <summary>The cases that ran, before any shrinking.</summary>
    public long Cases { get; internal init; }

    /// <summary>For each label that nodes noted, the cases in which one did.</summary>
    public IReadOnlyDictionary<string, long> Reached { get; internal init; } = ReadOnlyDictionary<string, long>.Empty;

    /// <summary>The name of the demand that failed, as the report gives it.</summary>
    public string? FailedClause { get; internal init; }

    /// <summary>The shrunk graph on which the program fails.</summary>
    public Graph? FailedGraph => Counterexample?.Case.Graph;

    /// <summary>The first round in which things went wrong, where one did.</summary>
    public long? FailedRound => Counterexample?.Violation.Round;

    /// <summary>The failing case, for <see cref="ProgramCheck{T}.Replay"/>.</summary>
    public string? ReplayLine => Counterexample is null ? null : CaseLine.Format(Counterexample.Case);

    internal Counterexample? Counterexample { get; init; }

    /// <summary>The work of the search, before any shrinking.</summary>
    internal long Steps { get; init; }

    /// <summary>What the engine ran and found; null if the verdict is not about a program.</summary>
    internal (Paper Paper, Verification Verification)? Source { get; init; }

    /// <summary>Writes the report to standard output, and gives an exit code: 0 if it holds, 1 if refuted, 3 if inconclusive.</summary>
    public int Print()
    {
        if (OperatingSystem.IsWindows()) TerminalText.UseUtf8UntilExit();
        Console.WriteLine(TerminalText.VisibleLines(report.ReplaceLineEndings("\n")));
        return Holds ? 0 : IsRefuted ? 1 : 3;
    }

    /// <summary>Saves the failing case as JSON, for <see cref="ProgramCheck{T}.ReplayFile"/>.</summary>
    public void Save(string path) => (Counterexample ?? throw new InvalidOperationException("This verdict has no failing case to save.")).Save(path);

    /// <summary>Writes the verdict as an HTML page that needs no network. A failure is drawn, and can be stepped through.</summary>
    public void WriteReport(string path)
    {
        var (paper, verification) = Source ?? throw new InvalidOperationException("Only the check of a program has a page.");
        AtomicFile.WriteText(path, VerifyPage.Of(verification, paper).ToHtml());
    }

    /// <summary>The report.</summary>
    public override string ToString() => report;
}
