using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Theorem 3.10 and its steps, Lemma 3.17 to Lemma 3.21.</summary>
internal static class StarSimulationClaims
{
    private static readonly string[] Repairs = ["E1", "E2"];
    private static readonly string[] Branches = [Notes.StarHeardByLowDegreeNode, Notes.UnmatchedSender];
    private static readonly string[] PreprocessingDerivations = [TradeoffParameters.ElectionDerivation, SimulationBounds.StarPreprocessing];
    private static readonly string[] SizeDerivations = [PacketSizes.Derivation, TradeoffParameters.StarsDerivation];

    private static readonly string[] PhaseDerivations =
    [
        SimulationBounds.TotalsDerivation, SimulationBounds.StarPhase, SimulationBounds.StarMessages, SimulationBounds.StarCongestion,
        .. SizeDerivations, TradeoffParameters.OwnedDerivation,
    ];

    public static Claim Theorem(SimulationSubject subject) => Repaired(
        "theorem-3.10",
        "For ε ≥ 1/2, an aggregation-based program of T rounds is simulated faithfully in Õ(T·n^(1−ε) + n) rounds with Õ(T·n^(1+ε) + m) "
        + "messages, of which Õ(T) cross any edge outside the stars.",
        level => SimulationEvidence.Clause(subject, level, "states and costs", AggregateGuests.Any, run => run.RequireTheorem(), Branches),
        [.. PreprocessingDerivations, .. PhaseDerivations]);

    public static Claim Preprocessing(SimulationSubject subject) => new(
        "lemma-3.17",
        "The star simulation's preprocessing takes Õ(n) rounds and Õ(m) messages, of which Õ(1) cross any edge outside the stars.",
        level => SimulationEvidence.Clause(
            subject, level, "preprocessing", AggregateGuests.SumForOneRound, run => run.RequirePreprocessingCosts()))
    {
        Reading = Reading.Variant,
        Difference = "Nodes in L_1 also announce themselves, as erratum E1 needs, and all agree on the most stars next to one node, "
            + "from which the length of a phase follows.",
        Derivations = PreprocessingDerivations,
    };

    public static Claim PhaseCongestion(SimulationSubject subject) => Repaired(
        "lemma-3.18",
        "One phase of the star simulation puts Õ(n^(1−ε)) messages on a star's edge and Õ(1) on any other.",
        level => SimulationEvidence.Clause(
            subject,
            level,
            "congestion",
            AggregateGuests.Any,
            run => run.RequirePhaseCongestion(keepsToF: false),
            [SimulationRun.BusyClusterEdge, .. Branches]),
        [SimulationBounds.StarCongestion, .. SizeDerivations]);

    public static Claim PhaseLength(SimulationSubject subject) => Repaired(
        "corollary-3.19",
        "A phase of the star simulation lasts Õ(n^(1−ε)) rounds, and all its operations end within it, even if every node broadcasts.",
        level => SimulationEvidence.Clause(
            subject, level, "phases suffice", AggregateGuests.EveryoneInEvenRounds, run => run.RequirePhasesSuffice(), Branches),
        [SimulationBounds.StarPhase, .. SizeDerivations]);

    public static Claim Correctness(SimulationSubject subject) => Repaired(
        "lemma-3.20",
        "After each phase of the star simulation, every node has heard and sent just what it would have after that round of a direct run.",
        level => SimulationEvidence.Correctness(subject, level, Branches),
        []);

    public static Claim Cost(SimulationSubject subject) => Repaired(
        "lemma-3.21",
        "The T phases of the star simulation are faithful, and take Õ(T·n^(1−ε)) rounds and Õ(T·n^(1+ε)) messages, of which Õ(T) cross any "
        + "edge outside the stars.",
        level => SimulationEvidence.Clause(subject, level, "states and cost", AggregateGuests.Any, RequireStatesAndCost, Branches),
        PhaseDerivations);

    private static void RequireStatesAndCost(SimulationRun run)
    {
        run.RequireSameStates();
        run.RequirePhaseCosts();
    }

    private static Claim Repaired(string id, string statement, Func<Level, IEnumerable<Evidence>> evidence, string[] derivations) =>
        new(id, statement, evidence) { Reading = Reading.Repaired, Errata = Repairs, Derivations = derivations };
}
