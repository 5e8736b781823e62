using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>The evidence that the claims about the two simulations share.</summary>
internal static class SimulationEvidence
{
    /// <summary>One clause under the heaviest load on every small graph, and under random guests on larger ones.</summary>
    public static IEnumerable<Evidence> Clause(
        SimulationSubject subject, Level level, string name, AggregateGuest guest, Action<SimulationRun> judge, params string[] mustReach) =>
    [
        new ExhaustiveEvidence(
            subject.Properties(name, [AggregateGuests.EveryoneInEvenRounds], UpToThreeLevels(subject), judge), level.Pick(4, 5, 5))
        {
            Walks = [HierarchySubject.Sampling, HierarchySubject.Parents],
            MustReach = mustReach,
        },
        new RandomEvidence(subject.Properties(name, [guest], subject.Epsilons, judge), level.Pick(40, 500, 5000), level.Pick(24, 48, 96)),
    ];

    /// <summary>One clause on the paper's schedule, under random guests.</summary>
    public static Evidence OnFixedSchedule(SimulationSubject subject, Level level, string name, AggregateGuest guest, Action<SimulationRun> judge) =>
        new RandomEvidence(
            (subject with { IsFixed = true }).Properties($"{name} on the paper's schedule", [guest], subject.Epsilons, judge),
            level.Pick(10, 300, 3000),
            level.Pick(24, 48, 96))
        {
            LeastNodes = 2,
        };

    /// <summary>Lemmas 3.11 and 3.17: the repaired simulation's preprocessing on both schedules, and the paper's own.</summary>
    public static IEnumerable<Evidence> Preprocessing(SimulationSubject subject, Level level, params string[] mustReach)
    {
        const string Name = "preprocessing";
        static void Judge(SimulationRun run) => run.RequirePreprocessingCosts();
        return
        [
            .. Clause(subject, level, Name, AggregateGuests.SumForOneRound, Judge, mustReach),
            OnFixedSchedule(subject, level, Name, AggregateGuests.SumForOneRound, Judge),
            .. subject.Preprocessing.Evidence(subject.Epsilons, level),
        ];
    }

    /// <summary>Corollaries 3.13 and 3.19, on both schedules.</summary>
    public static IEnumerable<Evidence> PhasesSuffice(SimulationSubject subject, Level level, params string[] mustReach)
    {
        const string Name = "phases suffice";
        static void Judge(SimulationRun run) => run.RequirePhasesSuffice();
        return
        [
            .. Clause(subject, level, Name, AggregateGuests.EveryoneInEvenRounds, Judge, mustReach),
            OnFixedSchedule(subject, level, Name, AggregateGuests.EveryoneInEvenRounds, Judge),
        ];
    }

    /// <summary>Lemmas 3.14 and 3.20. Sum and parity show a sender that arrives twice, which min and BFS would hide.</summary>
    public static IEnumerable<Evidence> Correctness(SimulationSubject subject, Level level, params string[] mustReach)
    {
        IReadOnlyList<Property> SameStates(IEnumerable<AggregateGuest> guests, IEnumerable<Fraction> epsilons) =>
            subject.Properties("same states", guests, epsilons, run => run.RequireSameStates());

        // Broadcasters are coins here, so that a counterexample loses those that it does not need.
        yield return new ExhaustiveEvidence(SameStates([AggregateGuests.SumForOneRound], UpToThreeLevels(subject)), level.Pick(3, 4, 4))
        {
            Walks =
            [
                HierarchySubject.Sampling,
                HierarchySubject.Parents,
                .. HierarchySubject.FEdges,
                new(AggregateGuests.BroadcasterCoin),
                new(StarCentre.MatchingChoice),
            ],
            MustReach = mustReach,
        };
        yield return new ExhaustiveEvidence(SameStates(AggregateGuests.EverySet, UpToThreeLevels(subject)), level.Pick(4, 5, 5))
        {
            Walks = level == Level.Deep ? [HierarchySubject.Sampling, HierarchySubject.Parents] : [HierarchySubject.Sampling],
        };
        yield return new RandomEvidence(SameStates(AggregateGuests.All, subject.Epsilons), level.Pick(30, 400, 4000), level.Pick(20, 40, 64));
    }

    private static IEnumerable<Fraction> UpToThreeLevels(SimulationSubject subject) =>
        subject.Epsilons.Intersect(HierarchySubject.UpToThreeLevels);
}
