using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Section1
{
    public static IEnumerable<Claim> Claims => [];
}
