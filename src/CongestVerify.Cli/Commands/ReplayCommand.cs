using System.CommandLine;
using CongestVerify.Checking;
using CongestVerify.Reports;
using CongestVerify.Specs;

namespace CongestVerify.Cli;

internal sealed class ReplayCommand : Command
{
    public ReplayCommand(Terminal terminal)
        : base("replay", "Run a saved counterexample again, round by round. Exits 1 if it still fails, and 0 if it no longer does.")
    {
        Argument<string> file = new("FILE") { Description = "A counterexample that verify or errata saved." };
        var json = CommonOptions.Json();
        Add(file);
        Add(json);
        var reports = new ReportOptions(this);
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var saved = Counterexample.Load(path);
            var property = SavedProperty.Of(saved, path);
            reports.RequirePaths(parsed, path);
            var replay = Replay.Of(property, saved);
            if (parsed.GetValue(json)) terminal.WriteJson(ReplayJson.Of(replay));
            else foreach (var line in Lines(replay)) terminal.Out.WriteLine(line);
            reports.Write(parsed, terminal, () => CounterexamplePage.Of(property, replay));
            return replay.FailsAgain ? ExitCode.Refuted : ExitCode.Held;
        });
    }

    private static IEnumerable<string> Lines(Replay replay) =>
    [
        $"{replay.Saved.Owner}: {replay.Saved.Property}",
        .. ReplayText.Summary(replay),
        .. ReplayText.Listing(replay),
        "",
        replay.FailsAgain ? $"The failure happens again: {replay.Outcome.Violation!.Describe(replay.Graph).TrimEnd('.')}." : "The saved failure no longer happens.",
    ];
}
