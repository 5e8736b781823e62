using System.Globalization;
using MathNet.Numerics;

namespace CongestVerify.Checking;

/// <summary>
/// An exact one-sided binomial test of "with high probability". The property runs under independent seeds, and the claim is refuted
/// if its unlikely event happens more often than the allowed chance can explain.
/// </summary>
/// <param name="Checked">The property, which reports the event through <see cref="Trial.LikelyAtMost"/> or <see cref="Trial.Unlikely"/>.</param>
/// <param name="Families">Graphs as the command line names them, taken in turn. A random family is drawn anew for each run.</param>
/// <param name="Runs">The runs in all.</param>
/// <param name="AllowedChance">The claimed bound on the event's probability in one run, on each of the graphs.</param>
internal sealed record StatisticalEvidence(Property Checked, IReadOnlyList<string> Families, int Runs, double AllowedChance) : Evidence
{
    /// <summary>The chance that one test refutes a true claim. Fewer than a thousand tests keep the whole suite's below 10⁻⁶.</summary>
    public const double Significance = 1e-9;

    private const int RunsPerUnit = 10;

    /// <summary>Set where the allowed chance depends on the families' size, so that it says nothing about a user's graph.</summary>
    public bool IsForOneSize { get; init; }

    public override EvidenceKind Kind => EvidenceKind.Statistical;

    public override IReadOnlyList<Property> Properties => [Checked];

    public override string Scope => string.Create(CultureInfo.InvariantCulture,
        $"{Checked.Name}: on {string.Join(", ", Families)}; allowed to fail with probability {AllowedChance:0.####}; exact binomial "
        + $"test at significance {Significance:0e0}");

    /// <summary>The probability of at least so many events, if each run has one with exactly the given chance.</summary>
    public static double UpperTail(long events, long runs, double chance) =>
        events == 0 || chance >= 1 ? 1 : chance <= 0 ? 0 : SpecialFunctions.BetaRegularized(events, runs - events + 1, chance);

    /// <summary>Whether so many runs would refute the chance if the event happened in all of them.</summary>
    public static bool CanRefute(long runs, double chance) => UpperTail(runs, runs, chance) < Significance;

    public override IEnumerable<WorkUnit> Split(long seed) =>
        Enumerable.Range(0, Runs).Chunk(RunsPerUnit).Select(runs => (WorkUnit)((tally, cancellation) =>
        {
            foreach (var run in runs)
            {
                var own = SeedFor(seed, Checked.Name, run);
                if (!tally.Test(Checked, new(CongestVerify.Families.Parse(Families[run % Families.Count], own), own), cancellation)) return;
            }
        }));

    public override Finding Conclude(Tally tally) =>
        tally.Failure is null && UpperTail(tally.Unlikely, tally.Cases, AllowedChance) is < Significance and var tail
            ? new(this, tally, Status.Refuted, string.Create(CultureInfo.InvariantCulture,
                $"{tally.Unlikely} of {tally.Cases} runs failed (p = {tail:0.#e0}); the first: "
                + $"{tally.FirstUnlikely!.Violation.Describe(tally.FirstUnlikely.Case.Graph)}"), tally.FirstUnlikely)
            : base.Conclude(tally);

    protected override string? Doubt(Tally tally) =>
        base.Doubt(tally) ?? (CanRefute(tally.Cases, AllowedChance) ? null : "too few runs for the test to refute anything");
}
