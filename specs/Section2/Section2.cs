using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Section2
{
    public static IEnumerable<Claim> Claims => [];
}
