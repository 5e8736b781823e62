using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The checks of the paper's text as it stands, for the claims that otherwise apply a repair.</summary>
internal static class LiteralText
{
    /// <summary>The claim with its repairs left out, or null if nothing can run its literal text.</summary>
    public static Claim? Of(Claim repaired) => null;
}
