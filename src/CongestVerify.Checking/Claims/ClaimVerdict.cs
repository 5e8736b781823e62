namespace CongestVerify.Checking;

/// <summary>A claim holds only if it has evidence and all of it holds.</summary>
internal sealed record ClaimVerdict(Claim Claim, IReadOnlyList<Finding> Findings)
{
    public Status Status => Findings.Count == 0 ? Status.Inconclusive : Findings.Max(finding => finding.Status);

    /// <summary>The finding that explains why the claim does not hold.</summary>
    public Finding? Culprit => Status == Status.Holds ? null : Findings.FirstOrDefault(finding => finding.Status == Status);

    /// <summary>Runs a claim's evidence in order on this thread, without shrinking. For tests; the command line spreads the work out.</summary>
    public static ClaimVerdict Of(Claim claim, Level level = Level.Quick, long seed = 1) =>
        new(claim, [.. claim.Evidence(level).Select(evidence => Gather(evidence, seed))]);

    public static Finding Gather(Evidence evidence, long seed = 1)
    {
        var total = new Tally();
        foreach (var unit in evidence.Split(seed).TakeWhile(_ => total.Failure is null))
        {
            var tally = new Tally();
            unit(tally, CancellationToken.None);
            total.Add(tally);
        }
        return evidence.Conclude(total);
    }
}
