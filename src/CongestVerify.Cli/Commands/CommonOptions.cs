using System.CommandLine;

namespace CongestVerify.Cli;

/// <summary>Options that several commands share. Each command needs its own instances.</summary>
internal static class CommonOptions
{
    public static Option<bool> Json() => new("--json") { Description = "Print JSON for scripts instead of tables." };

    public static Option<long?> Seed() => new("--seed") { Description = "Decides the coins, the IDs and random families. [default: 1]", HelpName = "N" };

    public static long SeedOf(this ParseResult parsed, Option<long?> seed) => parsed.GetValue(seed) ?? 1;

    public static bool IsGiven(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };
}
