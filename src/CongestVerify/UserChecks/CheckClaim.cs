using CongestVerify.Checking;

namespace CongestVerify.UserChecks;

/// <summary>Turns a check's demands into a claim, which the engine then runs like any other.</summary>
internal static class CheckClaim
{
    public const int DefaultCases = 300, DefaultNodes = 16;

    private const long AdversarySteps = 120_000_000;

    private const int MostNodesForAssumptions = 256, GraphsTriedPerSize = 300;

    public static Claim Of<T>(Demands<T> demands, string id, string statement)
    {
        var property = PropertyOf(demands);
        Lazy<int> nodes = new(() => NodesThatMeetAssumptions(demands));
        IEnumerable<Evidence> EvidenceAt(Level level) =>
        [
            .. demands.Searches.IsEmpty
                ? [Random(property, level, DefaultCases, nodes.Value)]
                : demands.Searches.Select(search => search(property, level)),
            new HighDegreeEvidence(property, demands.Words),
            .. demands.Extras.Select(extra => extra(demands, property, level)),
            .. Adversary(demands, property, level, nodes),
        ];
        return new(id, statement, level => EvidenceAt(level).Select(evidence => evidence with { Graphs = demands.Graphs }))
        {
            Model = demands.Program.OtherModel,
            Given = ModelText.Given(demands),
        };
    }

    public static Property PropertyOf<T>(Demands<T> demands) => new(demands.Program.Name, trial => CheckedRun<T>.Of(demands, trial))
    {
        FailureChance = demands.FailureChance is { } chance ? graph => chance(new(graph)) : null,
        IsLasVegas = demands.IsLasVegas,
        TurnLimit = demands.TurnLimit,
        RerunsEveryCase = true,
    };

    /// <summary>Each level above quick takes ten times the work.</summary>
    public static int Scaled(int amount, Level level) => (int)Math.Min((long)amount * level.Pick(1, 10, 100), int.MaxValue);

    public static Evidence Random(Property property, Level level, int cases, int mostNodes) =>
        new RandomEvidence([property], Scaled(cases, level), mostNodes) { IsSmallestFirst = true };

    /// <summary>The foil must meet the conditions on outputs too. The invariants and bounds are about the program alone.</summary>
    public static Evidence Mean<T>(
        Demands<T> demands, string name, string family, Func<Run<T>, double> measure, Func<GraphSize, double> bound, NodeProgram<T>? foil)
    {
        // A slow run of a Las Vegas algorithm belongs in the mean.
        if (demands.IsLasVegas) demands = demands with { Bounds = demands.Bounds.RemoveAll(each => each.IsOnCost) };
        Func<Trial, double> CostUnder(Demands<T> rules) => trial =>
            CheckedRun<T>.Of(rules, trial) is { } run && trial.Outcome.Result == Result.Passed ? measure(run) : 0;
        return new MeanEvidence(name, family, CostUnder(demands), graph => new(0, bound(new(graph))))
        {
            Foil = foil is null ? null : new(foil.Name, CostUnder(demands with { Program = foil, Invariants = [], Bounds = [], MustReach = [] })),
        };
    }

    /// <summary>Its graphs are large, so it leaves their outputs to the search that has a clock for the oracles.</summary>
    public static Evidence Growth<T>(Demands<T> demands, string name, Func<Run<T>, double> measure, Func<GraphSize, double> shape)
    {
        var onCosts = demands with { LargestJudged = 0 };
        double Cost(Trial trial) => CheckedRun<T>.Of(onCosts, trial) is { } run ? measure(run) : 0;
        return new GrowthEvidence(name, Cost, graph => shape(new(graph))) { Limits = demands.Limits };
    }

    private static IEnumerable<Evidence> Adversary<T>(Demands<T> demands, Property property, Level level, Lazy<int> smallNodes)
    {
        var isWidened = demands.BearsAnyInboxOrder || demands.Limits with { InputsBelow = 0 } != RecipeLimits.Default;
        if (demands.IsQuick && !isWidened) yield break;

        var twentieth = AdversarySteps * Scaled(1, level) / 20 / (demands.IsQuick ? 20 : 1);
        LadderEvidence ladder = new([property], 18 * twentieth) { Limits = demands.Limits, ShufflesInboxes = demands.BearsAnyInboxOrder };
        if (!demands.IsQuick) yield return new RiggedEvidence([property], twentieth) { MostNodes = smallNodes.Value };
        yield return ladder;
        yield return new InboxEvidence(ladder with { StepsEach = twentieth, MostNodes = smallNodes.Value + 1 }, demands.BearsAnyInboxOrder);
    }

    /// <summary>The default size, doubled while no random graph of it meets the assumptions.</summary>
    private static int NodesThatMeetAssumptions<T>(Demands<T> demands)
    {
        if (demands.Assumptions.IsEmpty) return DefaultNodes;
        for (var nodes = DefaultNodes; nodes <= MostNodesForAssumptions; nodes *= 2)
        {
            var cases = demands.Graphs.CaseGenerator(1, nodes);
            var seeds = Enumerable.Range(1, GraphsTriedPerSize);
            if (seeds.Any(seed => demands.Admits(GraphGenerators.Sample(cases, seed).Graph))) return nodes;
        }
        return DefaultNodes;
    }
}
