using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Theorem 3.9 and its steps, Lemma 3.11 to Lemma 3.15.</summary>
internal static class GeneralSimulationClaims
{
    private static readonly string[] PreprocessingDerivations =
        [TradeoffParameters.ElectionDerivation, SimulationBounds.GeneralPreprocessing];

    private static readonly string[] PhaseDerivations =
    [
        SimulationBounds.TotalsDerivation,
        SimulationBounds.GeneralPhase,
        SimulationBounds.GeneralMessages,
        SimulationBounds.GeneralCongestion,
        PacketSizes.Derivation, TradeoffParameters.OwnedDerivation,
    ];

    public static Claim Theorem(SimulationSubject subject) => new(
        "theorem-3.9",
        "Over a pruned hierarchy, an aggregation-based program of T rounds is simulated faithfully in Õ(Tn + n^(2−ε)) "
        + "rounds with Õ(T·n^(1+ε) + m) messages, of which Õ(T) cross any edge outside the clusters.",
        level => SimulationEvidence.Clause(
            subject, level, "states and costs", AggregateGuests.Any, run => run.RequireTheorem(), Notes.PruningCut))
    {
        Reading = Reading.Repaired,
        Errata = ["E2", "E4"],
        Derivations = [.. PreprocessingDerivations, .. PhaseDerivations],
    };

    public static Claim Preprocessing(SimulationSubject subject) => new(
        "lemma-3.11",
        "The general simulation's preprocessing takes Õ(n^(2−ε)) rounds and Õ(m) messages, of which Õ(1) "
        + "cross any edge outside the clusters.",
        level => SimulationEvidence.Clause(
            subject, level, "preprocessing", AggregateGuests.SumForOneRound, run => run.RequirePreprocessingCosts(), Notes.PruningCut))
    {
        Reading = Reading.Variant,
        Difference = "The nodes also agree on the hierarchy's real loads, from which the lengths of gathering and of a phase follow. "
            + "A centre also learns who owns each F edge and which members leave the hierarchy next, as erratum E2 needs.",
        Derivations = PreprocessingDerivations,
    };

    public static Claim PhaseCongestion(SimulationSubject subject) => new(
        "lemma-3.12",
        "One phase of the general simulation puts Õ(n) messages on a cluster edge and Õ(1) on any other.",
        level => SimulationEvidence.Clause(
            subject,
            level,
            "congestion",
            AggregateGuests.Any,
            run => run.RequirePhaseCongestion(keepsToF: true),
            SimulationRun.BusyClusterEdge,
            SimulationRun.BusyFEdge))
    {
        Reading = Reading.Repaired,
        Errata = ["E4"],
        Derivations = [SimulationBounds.GeneralCongestion, PacketSizes.Derivation],
    };

    public static Claim PhaseLength(SimulationSubject subject) => new(
        "corollary-3.13",
        "A phase of the general simulation lasts Õ(n) rounds, and all its upcasts and downcasts end within "
        + "it, even if every node broadcasts.",
        level => SimulationEvidence.Clause(
            subject,
            level,
            "phases suffice",
            AggregateGuests.EveryoneInEvenRounds,
            run => run.RequirePhasesSuffice(),
            SimulationRun.BusyClusterEdge))
    {
        Reading = Reading.Repaired,
        Errata = ["E4"],
        Derivations = [SimulationBounds.GeneralPhase, PacketSizes.Derivation],
    };

    public static Claim Correctness(SimulationSubject subject) => new(
        "lemma-3.14",
        "After each phase of the general simulation, every node has heard and sent just what it would have after that round of a direct run.",
        level => SimulationEvidence.Correctness(subject, level, Notes.PruningCut))
    {
        Reading = Reading.Repaired,
        Errata = ["E2"],
    };

    public static Claim Cost(SimulationSubject subject) => new(
        "lemma-3.15",
        "The T phases of the general simulation take Õ(Tn) rounds and Õ(T·n^(1+ε)) messages, of which Õ(T) "
        + "cross any edge outside the clusters.",
        level => SimulationEvidence.Clause(subject, level, "cost", AggregateGuests.Any, run => run.RequirePhaseCosts(), Notes.PruningCut))
    {
        Reading = Reading.Repaired,
        Errata = ["E4"],
        Derivations = PhaseDerivations,
    };
}
