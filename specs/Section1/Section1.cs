using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Section1
{
    public static IEnumerable<Claim> Claims => [new DelayedBfsSpec().Theorem, new TreeCastSpec().UpcastLemma, new TreeCastSpec().DowncastLemma];
}
