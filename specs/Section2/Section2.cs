using CongestVerify.Checking;

namespace CongestVerify.Specs;

internal static class Section2
{
    public static IEnumerable<Claim> Claims =>
    [
        new LdcTheoremSpec().Theorem,
        new LdcTheoremSpec().Corollary,
        new LdcDefinitionSpec().Definition,
        new MpxSpec().Lemma,
        new LdcSimulationSpec().StateLemma,
        new LdcSimulationSpec().PreprocessingLemma,
        new LdcSimulationSpec().SimulationLemma,
    ];
}
