using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The numbered statements of "Message Optimality and Message-Time Trade-offs for APSP and Beyond", in the paper's order.</summary>
internal static class Paper
{
    public static IReadOnlyList<Claim> Claims { get; } =
        [.. Section1.Claims.Concat(Section2.Claims).Concat(Section3.Claims).Concat(Applications.Claims).Select(Complete).OrderBy(NumberOf)];

    private static Claim Complete(Claim claim) =>
        claim with { Evidence = level => claim.Evidence(level).Concat(SolverChecks.For(claim.Id, level)), Literal = LiteralText.Of };

    private static Version NumberOf(Claim claim) => Version.Parse(claim.Id[(claim.Id.IndexOf('-') + 1)..]);
}
