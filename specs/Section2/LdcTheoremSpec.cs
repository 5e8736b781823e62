using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Theorem 2.1 and Corollary 2.2. They judge the whole simulation from outside, by its outputs and its total cost.</summary>
internal sealed record LdcTheoremSpec
{
    private const double Delta = 0.01;
    private const int SmallestTestedGraph = 36;

    public Func<BroadcastProgram<long[]>, CongestProgram<long[]>> Host { get; init; } = guest => Hosts.Ldc(guest);

    public Claim Theorem => new(
        "theorem-2.1",
        "Any BCONGEST program with T rounds and B broadcasts can be simulated in CONGEST, with high probability in Õ(In + Out + T·n) "
        + "rounds and Õ(In + Out + B) messages.",
        level => EvidenceFor(level, "the simulation", LdcGuest.Apsp, (trial, bounds, cost, atMost) =>
        {
            atMost("rounds ≤ those of Lemmas 2.6 and 2.7", cost.Rounds, bounds.Rounds, null);
            atMost("messages ≤ those of Lemmas 2.6 and 2.7", cost.Messages, bounds.Messages, null);
        }))
    {
        Reading = Reading.Repaired,
        Errata = ["E8"],
        Derivations =
        [
            $"rounds ≤ ({LdcBounds.PreprocessingRoundsFormula}) + ({LdcBounds.SimulationRoundsFormula}), from Lemmas 2.6 and 2.7, where D < n ≤ In.",
            $"messages ≤ ({LdcBounds.PreprocessingMessagesFormula}) + ({LdcBounds.SimulationMessagesFormula}), where 2m ≤ In.",
            "Always r ≤ min(D, L), d ≤ Δ and K ≤ D + 1, which the random cases use. The statistical test also caps each at its O(log n) bound "
            + "from Lemmas 2.4 and 2.6, with δ/3 each and δ = 0.01.",
        ],
    };

    public Claim Corollary => new(
        "corollary-2.2",
        "Any BCONGEST program with T rounds can be simulated in CONGEST, with high probability in Õ(In + Out + T·n) rounds and messages.",
        level => EvidenceFor(level, "the simulation, bounded without B,", LdcGuest.Flooding, (trial, bounds, cost, atMost) =>
        {
            var busiest = bounds with { Guest = bounds.Guest with { Broadcasts = bounds.Guest.Rounds * bounds.Guest.Nodes } };
            trial.AtMost("B ≤ T·n", bounds.Guest.Broadcasts, busiest.Guest.Broadcasts);
            atMost("rounds ≤ those of Theorem 2.1", cost.Rounds, busiest.Rounds, null);
            atMost("messages ≤ those of Theorem 2.1 with B = T·n", cost.Messages, busiest.Messages, null);
        }))
    {
        Reading = Reading.Repaired,
        Errata = ["E8"],
        Derivations = ["The bounds of Theorem 2.1 with B = T·n, since a node broadcasts at most once a round. The statistical test floods."],
    };

    private Evidence[] EvidenceFor(Level level, string subject, Func<Trial, LdcGuest> heavy, Judge judge)
    {
        Property always = new($"{subject} gives the right outputs within its worst-case cost", trial =>
        {
            var (bounds, cost) = Run(trial, LdcGuest.Any(trial));
            judge(trial, bounds, cost, trial.AtMost);
        });
        Property likely = new($"{subject} stays within its likely cost", trial =>
        {
            var (bounds, cost) = Run(trial, heavy(trial));
            judge(trial, Likely(bounds), cost, trial.LikelyAtMost);
        });
        string[] families = level.Pick<string[]>(
            ["complete:36", "cliquepath:36", "grid:6x6", "path:36"],
            ["complete:100", "gnp:100,0.5", "cliquepath:100", "grid:10x10", "path:100"],
            ["complete:100", "gnp:100,0.5", "cliquepath:100", "cliquepath:1024", "grid:32x32", "path:1024"]);
        return
        [
            new RandomEvidence([always], level.Pick(150, 2000, 20_000), level.Pick(20, 40, 64)),
            new StatisticalEvidence(likely, families, level.Pick(40, 100, 1200), Delta + 1.0 / (SmallestTestedGraph * SmallestTestedGraph)),
        ];
    }

    private static LdcBounds Likely(LdcBounds worst) => worst with
    {
        Depth = Math.Min(worst.Depth, LdcBounds.LikelyDepth(worst.Guest.Nodes, worst.Beta, Delta / 3)),
        OutDegree = Math.Min(worst.OutDegree, LdcBounds.LikelyOutDegree(worst.Guest.Nodes, worst.Beta, Delta / 3)),
        Keys = LdcBounds.LikelyKeys(worst.Guest.Nodes, worst.Guest.Diameter, Delta / 3),
    };

    /// <summary>Checks the outputs, and gives the bounds that hold for every outcome of the coins.</summary>
    private (LdcBounds Bounds, Ledger Cost) Run(Trial trial, LdcGuest guest)
    {
        var (outputs, size) = guest.RunDirectly(trial);
        var run = guest.RunUnder(trial, Host(guest.Program));
        trial.Require(LdcGuest.CompareOutputs(outputs, run.Outputs));
        var depth = Math.Min(size.Diameter, LdcBounds.LargestShift(size.Nodes, Ldc.DefaultBeta));
        return (new(size, Ldc.DefaultBeta, depth, Enumerable.Range(0, size.Nodes).Max(trial.Graph.Degree), size.Diameter + 1), run.Cost);
    }

    private delegate void Judge(Trial trial, LdcBounds bounds, Ledger cost, Action<string, double, double, int?> atMost);
}
