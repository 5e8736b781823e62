using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Section3
{
    public static IEnumerable<Claim> Claims => [];
}
