using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The message-time trade-off: Theorems 1.2 and 1.3 and all of Section 3, each judging the library's own algorithm.</summary>
internal static class Section3
{
    public static IEnumerable<Claim> Claims =>
    [
        TradeoffTheorem.Claim(TradeoffTheorem.Real),
        SchedulingTheorem.Claim(Algorithms.Scheduler.Run),
        AggregationDefinition.Claim(AggregateGuests.All),
        DecomposableDefinition.Claim(DecomposableDefinition.Real),
        HierarchyProperties.Unpruned(HierarchySubject.Unpruned),
        HierarchyCosts.Unpruned(HierarchySubject.Unpruned),
        HierarchyProperties.Pruned(HierarchySubject.Pruned),
        HierarchyCosts.Pruned(HierarchySubject.Pruned),
        RareClusterEdges.Claim(HierarchySubject.Pruned),
        SmoothingLemma.Claim(SmoothingSubject.Real),
        GeneralSimulationClaims.Theorem(SimulationSubject.General),
        StarSimulationClaims.Theorem(SimulationSubject.Star),
        GeneralSimulationClaims.Preprocessing(SimulationSubject.General),
        GeneralSimulationClaims.PhaseCongestion(SimulationSubject.General),
        GeneralSimulationClaims.PhaseLength(SimulationSubject.General),
        GeneralSimulationClaims.Correctness(SimulationSubject.General),
        GeneralSimulationClaims.Cost(SimulationSubject.General),
        StarHierarchyLemma.Claim(HierarchySubject.Pruned),
        StarSimulationClaims.Preprocessing(SimulationSubject.Star),
        StarSimulationClaims.PhaseCongestion(SimulationSubject.Star),
        StarSimulationClaims.PhaseLength(SimulationSubject.Star),
        StarSimulationClaims.Correctness(SimulationSubject.Star),
        StarSimulationClaims.Cost(SimulationSubject.Star),
        BfsTreeLemmas.Full(Algorithms.Tradeoff.FullTrees),
        BfsTreeLemmas.Nearby(Algorithms.Tradeoff.NearbyTrees),
    ];
}
