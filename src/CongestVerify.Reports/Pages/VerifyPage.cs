using CongestVerify.Checking;

namespace CongestVerify.Reports;

/// <summary>
/// The report of <c>verify</c>: the verdicts at a glance, then each claim with its evidence, its bounds and any counterexample.
/// </summary>
internal static class VerifyPage
{
    /// <param name="verification">The result.</param>
    /// <param name="claims">The claims that it was made from, whose properties replay its counterexamples.</param>
    public static Report Of(Verification verification, IReadOnlyList<Claim> claims)
    {
        var totals = Enum.GetValues<Status>().Where(status => verification.Count(status) > 0).Select(status =>
        {
            var readings = Enum.GetValues<Reading>().Where(reading => verification.Count(status, reading) > 0);
            return $"{verification.Count(status)} {(status == Status.Holds ? "holding" : status.Name())} "
                + $"({string.Join(", ", readings.Select(reading => $"{verification.Count(status, reading)} {reading.Name()}"))})";
        });
        Report report = new(
            $"Verification{(verification.Graph is { } graph ? $" on {graph.Name}" : "")}",
            $"Level {verification.Level.Name()}, seed {verification.Seed}. Claims: {string.Join("; ", totals)}.");
        report.Paragraph("\"Holds\" means that no check failed within the scope shown. Finite checks do not prove an asymptotic theorem. "
            + "Measured ÷ bound is that of the case that came closest; a figure near 0 means that the bound says little at these sizes.");
        report.Add(Html.Table(["claim", "verdict", "reading", "evidence", "cases", "highest measured ÷ bound"], verification.Claims.Select(claim => new object?[]
        {
            Markup.Of($"""<a href="#{claim.Id}">{claim.Id}</a>"""), Badge(claim.Status), ReadingOf(claim),
            string.Join(", ", claim.Evidence.Select(evidence => evidence.Kind.Name()).Distinct()), claim.Evidence.Sum(evidence => evidence.Cases),
            claim.Evidence.SelectMany(evidence => evidence.Bounds).Max(bound => (double?)bound.Closest.Ratio) is { } ratio ? Html.Ratio(ratio) : null,
        })));
        foreach (var claim in verification.Claims) Add(report, claim, verification, claims);
        return report;
    }

    private static void Add(Report report, ClaimReport claim, Verification verification, IReadOnlyList<Claim> claims)
    {
        report.Add($"""<h2 id="{claim.Id}">{claim.Id} {Badge(claim.Status)}</h2><p class="note">Reading: {ReadingOf(claim)}</p>""");
        report.Paragraph(claim.Statement);
        if (claim.Difference is { } difference) report.Paragraph($"Variant: {difference}");
        if (claim.Reason is { } reason) report.Add($"<p>{Badge(claim.Status)}: {reason.TrimEnd('.')}.</p>");
        if (claim.Evidence.Count > 0)
        {
            report.Add(Html.Table(["evidence", "verdict", "cases", "scope"], claim.Evidence.Select(evidence =>
                new object[] { Name(evidence), Badge(evidence.Status), evidence.Cases, Scope(evidence) })));
        }

        var bounds = (
            from evidence in claim.Evidence
            from bound in evidence.Bounds
            group (Evidence: evidence, bound.Closest) by bound.Name into sameBound
            from each in sameBound
            let closest = each.Closest
            select new object[] { sameBound.Key, Name(each.Evidence), closest.Measured, closest.Bound, Html.Ratio(closest.Ratio) }).ToList();
        if (bounds.Count > 0) report.Add(Html.Table(["formula", "evidence", "measured", "bound", "measured ÷ bound"], bounds));
        if (claim.Derivations.Count > 0)
            report.Add(Html.Folded("Where the constants come from", $"<ul>{claim.Derivations.Select(line => Markup.Of($"<li>{line}</li>"))}</ul>"));

        if (claim.Counterexample is not { } found) return;
        report.Subheading("Counterexample");
        if (PropertyOf(found, verification.Level, claims) is { } property)
            CounterexamplePage.AddTo(report, claim.Id, property, Replay.Of(property, found));
        else report.Add(Html.Facts(ReplayText.Describe(found.Case)));
    }

    private static Property? PropertyOf(Counterexample found, Level level, IReadOnlyList<Claim> claims) => (
        from claim in claims
        where claim.Id == found.Owner
        from reading in new[] { claim, claim.Literal(claim) }.OfType<Claim>()
        from each in Enum.GetValues<Level>().OrderBy(other => other != level)
        from evidence in reading.Evidence(each)
        from property in evidence.Properties
        select property).FirstOrDefault(property => property.Name == found.Property);

    private static Markup Scope(EvidenceReport evidence)
    {
        List<string> notes = [.. evidence.Notes.Select(note => $"{note.Label} ({note.Cases:N0})")];
        if (evidence.Skipped > 0) notes.Add($"Skipped for their precondition: {evidence.Skipped:N0}");
        if (evidence.Unlikely > 0 || evidence.Kind == EvidenceKind.Statistical) notes.Add($"Unlikely events: {evidence.Unlikely:N0}");
        if (evidence.Reached.Count > 0)
            notes.Add($"Reached: {string.Join(", ", evidence.Reached.Select(each => $"{each.Label} ({each.Cases:N0})"))}");
        if (evidence.Reason is { } reason) notes.Add(reason);
        return $"{evidence.Scope}{notes.Select(note => Markup.Of($"""<p class="note">{note}</p>"""))}";
    }

    private static string Name(EvidenceReport evidence) => evidence.Part is { } part ? $"{evidence.Kind.Name()} ({part})" : evidence.Kind.Name();

    private static string ReadingOf(ClaimReport claim) =>
        claim.Reading.Name() + (claim.Errata.Count == 0 ? "" : $" ({string.Join(", ", claim.Errata)})");

    private static Markup Badge(Status status) =>
        Html.Badge(status switch { Status.Holds => Tone.Good, Status.Refuted => Tone.Bad, _ => Tone.Unsure }, status.Name());
}
