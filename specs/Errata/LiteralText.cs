using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>
/// The checks of the paper's text as it stands, for the claims that otherwise apply a repair. Each statement says exactly what a
/// refutation would refute. An asymptotic bound gets its growth figures and stays inconclusive.
/// </summary>
internal static class LiteralText
{
    private const string Construction = "This concerns the paper's construction, not whether such a simulation exists.";
    private const string SameState = "leaves every node in the state that the simulated round would";

    /// <summary>The claim with its repairs left out, or null if nothing can run its literal text.</summary>
    public static Claim? Of(Claim repaired)
    {
        Claim Literal(string statement, Func<Level, IEnumerable<Evidence>> evidence, params IReadOnlyList<string> derivations) =>
            new(repaired.Id, statement, evidence) { Errata = repaired.Errata, Derivations = derivations };
        return repaired.Id switch
        {
            "lemma-1.5" => Literal(
                "Upcast of In ≥ n bits takes O(In / log n) rounds and O(d · In / log n) messages.",
                _ => Figures(SmallInputs.E11)),
            "lemma-2.5" => Literal(
                "When messages are forwarded without their senders' IDs, a centre can still tell what each of its members hears.",
                _ => Searches(BareMessages.E8)),
            "corollary-2.8" => Literal(
                "The appendix's algorithm, with phases i = 1 to n − 1, gives a maximum matching. This concerns its schedule, not "
                    + "whether such an algorithm exists.",
                _ => Searches(Appendix.E6)),
            "theorem-3.3" or "corollary-3.5" => Literal(
                "Properties (a) to (c), with (b) about all F edges incident on a node: in at least nine hierarchies of ten, they "
                    + "lead to distinct clusters.",
                level => repaired.Evidence(level)
                    .Where(evidence => evidence.Part != 'b').Concat(IncidentEdgesOf(isPruned: repaired.Id == "corollary-3.5")),
                repaired.Derivations),
            "lemma-3.8" => Literal(
                "A cluster edge carries Õ(congestion · ℓ/ζ) messages, where congestion counts cluster edges alone.",
                _ => Figures(OrdinaryEdges.E9)),
            "theorem-3.9" => Literal(
                $"The general simulation as written simulates every aggregation-based algorithm. {Construction}",
                _ => GeneralPhase()),
            "theorem-3.10" => Literal(
                $"The star simulation as written simulates every aggregation-based algorithm. {Construction}",
                _ => StarPhase()),
            "lemma-3.12" => Literal(
                "A phase of the general simulation as written puts Õ(n) messages on a cluster edge.",
                _ => Figures(PhaseCongestion.E4)),
            "corollary-3.13" => Literal(
                "A phase of the general simulation as written fits into Õ(n) rounds, so no edge carries more.",
                _ => Figures(PhaseCongestion.E4)),
            "lemma-3.14" => Literal($"A phase of the general simulation as written {SameState}.", _ => GeneralPhase()),
            "lemma-3.15" => Literal(
                "A phase of the general simulation as written sends O(κ²(|F| + n)) messages, and fits into Õ(n) rounds.",
                PhaseCosts,
                PhaseCongestion.MessageDerivation),
            "lemma-3.18" => Literal(
                "A phase of the star simulation as written puts at most three messages per star on a star's edge, and four on any other.",
                level => [StarConsequences.Congestion(level.Pick(100, 1000, 10_000))],
                StarConsequences.CongestionDerivation),
            "lemma-3.20" => Literal($"A phase of the star simulation as written {SameState}.", _ => StarPhase()),
            "lemma-3.21" => Literal(
                "The star simulation as written simulates correctly. The lemma's costs are not at issue.",
                _ => StarPhase()),
            "lemma-3.22" => Literal(
                "A BFS from every node, run through the star simulation as written, gives all distances. This concerns the paper's "
                    + "algorithm, not whether one exists.",
                _ => [new ExhaustiveEvidence([StarConsequences.AllDistances(Deliveries.Star)], MostNodes: 4) { Walks = Hierarchies.Walks }]),
            _ => null,
        };
    }

    private static IEnumerable<Evidence> Searches(Erratum erratum) => erratum.Searches.Select(search => search.Evidence);

    private static IEnumerable<Evidence> Figures(Erratum erratum) => erratum.Growths.Select(growth => new GrowthEvidence(growth));

    private static IEnumerable<Evidence> GeneralPhase() => [Deliveries.WrongParity(Deliveries.General).Evidence];

    // The small case shows the failure, and the paths show that "with high probability" does not excuse it.
    private static IEnumerable<Evidence> StarPhase() =>
        [.. Searches(Deliveries.E1), Frequency(Deliveries.RarelyLostSender(Deliveries.Star), "path:64", "path:144")];

    private static IEnumerable<Evidence> IncidentEdgesOf(bool isPruned) =>
        [Frequency(IncidentEdges.RarelyRepeated(isPruned), "complete:36", "complete:64") with { Part = 'b' }];

    private static IEnumerable<Evidence> PhaseCosts(Level level) =>
    [
        new RandomEvidence(
            [.. new Fraction[] { new(1, 1), new(1, 2), new(1, 3) }.Select(PhaseCongestion.MessageBound)],
            level.Pick(30, 300, 3000),
            MostNodes: 30),
        .. Figures(PhaseCongestion.E4),
    ];

    private static StatisticalEvidence Frequency(Property property, params string[] families) =>
        new(property, families, Runs: 60, AllowedChance: 0.1);
}
