using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Applications
{
    public static IEnumerable<Claim> Claims => [];
}
