using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The evidence from Z3 for each claim.</summary>
internal static class SolverChecks
{
    public static IEnumerable<Evidence> For(string claimId, Level level) => [];
}
