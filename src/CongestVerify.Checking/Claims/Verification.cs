namespace CongestVerify.Checking;

/// <summary>A finished verification, as plain data. Text, JSON, JUnit and reports are all views of it.</summary>
internal sealed record Verification(long Seed, Level Level, bool AsWritten, GraphInput? Graph, IReadOnlyList<ClaimReport> Claims)
{
    public Status Status => Claims.Count == 0 ? Status.Inconclusive : Claims.Max(claim => claim.Status);

    public int Count(Status status, Reading? reading = null) =>
        Claims.Count(claim => claim.Status == status && claim.Reading == (reading ?? claim.Reading));
}

/// <summary>The verdict on one claim. The reason says why it does not hold.</summary>
internal sealed record ClaimReport(string Id, string Statement, Status Status, Reading Reading, string? Reason,
    IReadOnlyList<EvidenceReport> Evidence)
{
    public IReadOnlyList<string> Errata { get; init; } = [];

    public string? Difference { get; init; }

    public IReadOnlyList<string> Derivations { get; init; } = [];

    public Counterexample? Counterexample { get; init; }

    /// <summary>The counterexample's file. It may be temporary, so it stays out of the JSON.</summary>
    public string? SavedAs { get; init; }

    public static ClaimReport Of(ClaimVerdict verdict)
    {
        var claim = verdict.Claim;
        var reason = verdict.Findings.Count == 0 ? claim.Unchecked ?? "it has no evidence at this level" : verdict.Culprit?.Reason;
        return new(claim.Id, claim.Statement, verdict.Status, claim.Reading, reason, [.. verdict.Findings.Select(EvidenceReport.Of)])
        {
            Errata = claim.Errata,
            Difference = claim.Difference,
            Derivations = claim.Derivations,
        };
    }
}

/// <summary>What one evidence covered and found.</summary>
internal sealed record EvidenceReport(EvidenceKind Kind, char? Part, string Scope, Status Status, string? Reason, long Cases, long Skipped,
    long Unlikely)
{
    /// <summary>The cases that reached each labelled branch.</summary>
    public IReadOnlyList<(string Label, long Cases)> Reached { get; init; } = [];

    /// <summary>How the user's graphs were adapted or left out, with the cases concerned.</summary>
    public IReadOnlyList<(string Label, long Cases)> Notes { get; init; } = [];

    /// <summary>For each bound, the case that came closest to it.</summary>
    public IReadOnlyList<(string Name, Measurement Closest)> Bounds { get; init; } = [];

    public static EvidenceReport Of(Finding finding)
    {
        var (evidence, tally) = (finding.Evidence, finding.Tally);
        var isNote = tally.Reached.ToLookup(entry => entry.Key.StartsWith(GraphEvidence.NotePrefix, StringComparison.Ordinal));
        return new(evidence.Kind, evidence.Part, evidence.Scope, finding.Status, finding.Reason, tally.Cases, tally.Skipped, tally.Unlikely)
        {
            Reached = [.. isNote[false].Select(entry => (entry.Key, entry.Value))],
            Notes = [.. isNote[true].Select(entry => (entry.Key[GraphEvidence.NotePrefix.Length..], entry.Value))],
            Bounds = [.. tally.Closest.Select(entry => (entry.Key, entry.Value))],
        };
    }
}
