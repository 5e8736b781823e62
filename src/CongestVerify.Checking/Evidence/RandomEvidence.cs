namespace CongestVerify.Checking;

/// <summary>Cases from the FsCheck generator of a class of graphs, with varied IDs, port orders and coins.</summary>
/// <param name="Checked">The properties.</param>
/// <param name="CasesEach">The cases for each.</param>
/// <param name="MostNodes">The size of the largest graph.</param>
public sealed record RandomEvidence(IReadOnlyList<Property> Checked, int CasesEach, int MostNodes) : Evidence
{
    private const int CasesPerUnit = 10, SortedCases = 1000;

    /// <summary>The size of the smallest graph.</summary>
    public int LeastNodes { get; init; } = 1;

    /// <summary>Whether the first thousand cases run smallest first, which suits a search that stops at its first failure.</summary>
    internal bool IsSmallestFirst { get; init; }

    internal override EvidenceKind Kind => EvidenceKind.Random;

    internal override IReadOnlyList<Property> Properties => Checked;

    internal override EvidencePlan Plan => base.Plan with { MostNodes = MostNodes };

    internal override string Scope => $"{PropertyNames}: {Coverage}";

    internal override string Coverage => $"{Graphs.Name} of {LeastNodes} to {MostNodes} nodes, with random IDs, ports and coins";

    internal override IEnumerable<WorkUnit> Split(long seed) =>
        from property in Checked
        let sorted = new Lazy<Case[]>(() => [.. Draw(seed, 0, SortedCases).OrderBy(input => input.Graph.NodeCount)])
        from unit in Enumerable.Range(0, 1 + (CasesEach - 1) / CasesPerUnit)
        select (WorkUnit)((tally, cancellation) => TestAll(property, CasesOf(unit, property, seed, sorted), tally, cancellation));

    /// <summary>Later cases are drawn as they run. Cases that wait outlive collections, and moving them halts every thread.</summary>
    private Case[] CasesOf(int unit, Property property, long seed, Lazy<Case[]> sorted) =>
        IsSmallestFirst && unit < SortedCases / CasesPerUnit
            ? [.. sorted.Value.Skip(unit * CasesPerUnit).Take(CasesPerUnit)]
            : Draw(SeedFor(seed, property.Name, unit), unit, CasesPerUnit);

    /// <summary>The smallest case of each unit is also run in the other node order, unless it has too few nodes to show anything.</summary>
    private static void TestAll(Property property, Case[] cases, Tally tally, CancellationToken cancellation)
    {
        var sampled = cases.Where(input => input.Graph.NodeCount > 2).MinBy(input => input.Graph.NodeCount);
        foreach (var input in cases)
        {
            var reruns = property.RerunsEveryCase || ReferenceEquals(input, sampled);
            if (!new Judge(property, input, tally) { Reruns = reruns, Cancellation = cancellation }.Test()) return;
        }
    }

    /// <summary>One of the groups of so many cases into which all are cut.</summary>
    private Case[] Draw(long seed, int group, int groupSize) =>
        GraphGenerators.Sample(Graphs.CaseGenerator(LeastNodes, MostNodes), seed, Math.Min(groupSize, CasesEach - group * groupSize));
}
