using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Applications
{
    public static IEnumerable<Claim> Claims =>
    [
        WeightedApspClaim.Of(hopFactor => new WeightedApsp(hopFactor).Program),
        MatchingClaim.Of(BipartiteMatching.With),
        CoverClaim.Of((k, w) => new NeighbourhoodCover(k, w).Program),
    ];
}
