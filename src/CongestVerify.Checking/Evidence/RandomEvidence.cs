namespace CongestVerify.Checking;

/// <summary>Cases from the FsCheck generator of a class of graphs, with varied IDs, port orders and coins.</summary>
/// <param name="Checked">The properties.</param>
/// <param name="CasesEach">The cases for each.</param>
/// <param name="MostNodes">The size of the largest graph.</param>
internal sealed record RandomEvidence(IReadOnlyList<Property> Checked, int CasesEach, int MostNodes) : Evidence
{
    private const int CasesPerUnit = 10;

    public int LeastNodes { get; init; } = 1;

    public override EvidenceKind Kind => EvidenceKind.Random;

    public override IReadOnlyList<Property> Properties => Checked;

    public override string Scope => $"{PropertyNames}: {Graphs.Name} of {LeastNodes} to {MostNodes} nodes, with random IDs, ports and coins";

    public override IEnumerable<WorkUnit> Split(long seed) =>
        from property in Checked
        from unit in Enumerable.Range(0, (CasesEach + CasesPerUnit - 1) / CasesPerUnit)
        select (WorkUnit)((tally, cancellation) =>
        {
            var count = Math.Min(CasesPerUnit, CasesEach - unit * CasesPerUnit);
            foreach (var input in GraphGenerators.Sample(Graphs.CaseGenerator(LeastNodes, MostNodes), SeedFor(seed, property.Name, unit), count))
            {
                if (!tally.Test(property, input, cancellation)) return;
            }
        });
}
