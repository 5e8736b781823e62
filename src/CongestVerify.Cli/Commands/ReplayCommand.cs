using System.CommandLine;
using CongestVerify.Checking;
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
        SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            var saved = Counterexample.Load(path);
            var replay = Replay.Of(SavedProperty.Of(saved, path), saved);
            if (parsed.GetValue(json)) terminal.WriteJson(ReplayJson.Of(replay));
            else foreach (var line in Lines(replay)) terminal.Out.WriteLine(line);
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
