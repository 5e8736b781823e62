using CongestVerify.Checking;
using static System.FormattableString;
using static CongestVerify.Checking.ReplayText;
using static CongestVerify.Wording;

namespace CongestVerify.UserChecks;

/// <summary>The verdict of a lone check in words.</summary>
internal sealed record VerdictText(Status Status, string Headline, IEnumerable<string> Lines)
{
    private const string NoCase = "no case met the assumptions";

    public static VerdictText OfSearch<T>(Demands<T> demands, ClaimReport report, IEnumerable<Evidence> evidence, long seed)
    {
        var total = TotalOf(report);
        if (report.Counterexample is { } found)
        {
            var firstSize = Count(report.Cause!.Counterexample!.Case.Graph.NodeCount, "node");
            var headline = found.Violation.Clause == Watchdog.EndlessTurn ? "a node never gave up its turn, so the case is not shrunk"
                : found.Violation.Clause == Judge.Memory ? "a node ran out of memory, so the case is not shrunk"
                : report.Cause.Tally.Failure is null ? Invariant($"found at seed {seed}; the case below is the costliest of those runs")
                : Invariant($"found in case {total.Cases:N0} of seed {seed}, and shrunk from {firstSize}");
            if (report.Cause.Counterexample.Case.IsRigged) headline += "; the draws were rigged, since the check allows no failure";
            return new(Status.Refuted, headline, Failure(demands, found));
        }

        var covered = report.Findings.Zip(evidence, Covered).SelectMany(lines => lines);
        var reason = report.Reason == EvidencePlan.NoCase ? NoCase : report.Reason;
        return new(report.Status, reason ?? Invariant($"{Count(total.Cases, "case")} from seed {seed}"), [.. covered, .. Checked(demands, total)]);
    }

    /// <summary>One case cannot be asked to reach every label.</summary>
    public static VerdictText OfReplay<T>(Demands<T> demands, ClaimReport report, Case input)
    {
        if (report.Counterexample is { } found) return new(Status.Refuted, "the replayed case fails", Failure(demands, found));
        var total = TotalOf(report);
        var doubt = total.Cases == 0 ? NoCase : total.Unfinished;
        var headline = doubt ?? (total.Unlikely == 0 ? "the replayed case passes" : "the replayed case fails, but no more often than it may");
        return new(doubt is null ? Status.Holds : Status.Inconclusive, headline, [.. Describe(input), .. Checked(demands, total)]);
    }

    public static IEnumerable<string> OnOutputs<T>(Demands<T> demands) =>
    [
        .. demands.Conditions.Select(condition => condition.Name),
        .. demands.Invariants.Select(invariant => $"{invariant.Name} (every round)"),
    ];

    public CheckVerdict Of(Paper paper, Verification verification)
    {
        var report = verification.Claims[0];
        var total = TotalOf(report);
        return new(Status, Headline, Lines)
        {
            Cases = total.Cases,
            Steps = total.Steps,
            Reached = new SortedDictionary<string, long>(total.Branches().ToDictionary(), StringComparer.Ordinal),
            FailedClause = report.Counterexample?.Violation.Clause,
            Counterexample = report.Counterexample,
            Source = (paper, verification),
        };
    }

    private static Tally TotalOf(ClaimReport report)
    {
        Tally total = new();
        foreach (var finding in report.Findings) total.Add(finding.Tally);
        return total;
    }

    private static IEnumerable<string> Covered(Finding finding, Evidence evidence)
    {
        var label = evidence switch
        {
            HighDegreeEvidence => "Large",
            RiggedEvidence => "Rigged",
            LadderEvidence => "Hard",
            InboxEvidence => "Inboxes",
            MeanEvidence => "Mean",
            GivenGraphsEvidence => "Given",
            _ => evidence.Kind.ToString(),
        };
        List<string> lines = [$"{Count(finding.Tally.Cases, "case")}: {evidence.Coverage}", .. finding.Tally.Notes().Select(note => note.Remark)];
        if (finding.Tally.DescribeShapes() is { } shapes) lines.Insert(1, shapes);
        lines.AddRange(finding.Tally.Growth?.Lines() ?? []);
        if (finding.Tally.Foil is { } foil) lines.Add(Invariant($"the bound is {foil.Bound:#,0.##}, and {foil.Name} costs {foil.Measured:#,0.##}"));
        return Column(label, lines);
    }

    private static IEnumerable<string> Failure<T>(Demands<T> demands, Counterexample found)
    {
        var log = found.Seen?.Logs?[^1];
        return
        [
            Labelled("Violation", found.Violation.Describe(found.Case.Graph)),
            .. found.Seen is { } seen ? Explain(seen) : [],
            .. WrapHint(demands, found),
            .. found.Worst is { } worst ? [Labelled("Worst", worst)] : Array.Empty<string>(),
            .. Describe(found.Case),
            .. log is null ? [] : RunText.Inputs(log),
            .. ModelText.OfFailure(demands.Program, found.Case),
            .. ModelText.Granted(demands.Program.Knows),
            .. log is null ? [] : RunText.Around(log, found.Violation.Round),
            Labelled("Replay", $"check.Replay(\"{CaseLine.Format(found.Case)}\")"),
        ];
    }

    private static IEnumerable<string> WrapHint<T>(Demands<T> demands, Counterexample found)
    {
        var isAtAWordsEnd = found.Case.Graph.NodeCount is >= 31 and <= 33 or >= 63 and <= 65;
        if (!isAtAWordsEnd || demands.Conditions.All(condition => condition.Name != found.Violation.Clause)) yield break;
        yield return Labelled("Hint", "no smaller graph failed. Sets kept as bits, as in 1 << n, wrap at this size: in the program, or in the condition.");
    }

    private static List<string> Checked<T>(Demands<T> demands, Tally total)
    {
        var bounds = total.Closest.Select(bound => Invariant($"{bound.Key}: closest at {bound.Value.Measured:#,0.##} of {bound.Value.Bound:#,0.##}"));
        List<string> lines =
        [
            .. Column("Checked", OnOutputs(demands).DefaultIfEmpty("nothing about the outputs")),
            .. Column("Bounds", bounds),
            .. ModelText.Of(demands),
            .. ModelText.Granted(demands.Program.Knows),
            .. Column("Reached", total.Branches().Select(each => $"\"{each.Label}\" in {Count(each.Cases, "case")}")),
        ];
        if (demands.LargestJudged < int.MaxValue)
            lines.Add(Labelled("Oracle", $"outputs were judged up to {Count(demands.LargestJudged, "node")}, and larger graphs on costs and the model"));
        if (total.Skipped > 0) lines.Add(Labelled("Skipped", $"{Count(total.Skipped, "case")} outside the assumptions"));
        if (demands.FailureChance is not null && total.Unfinished is null)
            lines.Add(Labelled("Excused", $"{Count(total.Unlikely, demands.IsLasVegas ? "costly case" : "failed case")} within the allowed probability"));
        return lines;
    }
}
