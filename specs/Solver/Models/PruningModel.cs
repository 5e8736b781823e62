using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;
using CongestVerify.Smt;

namespace CongestVerify.Specs.Models;

/// <summary>
/// Corollary 3.5. From the deepest nodes up, a node whose remaining subtree reaches the threshold leaves its parent and becomes a
/// centre. F is chosen afresh. The threshold is free, so every ε with this κ is covered.
/// </summary>
internal class PruningModel(int n, int kappa) : HierarchyModel(n, kappa)
{
    private const string ThresholdDraw = "model.threshold";

    public override string Name => $"pruning, κ = {Kappa}";

    public override string Freedom => "samples, parents, thresholds and F edges";

    public override IEnumerable<Goal> Goals =>
    [
        .. SharedGoals.Select(goal => goal with { Part = null }),
        new("pruning keeps each node's levels", 1, SplitOff, t => (true, AllLevels(i => Final(i).Has(t[0]).Iff(Built(i).Has(t[0]))))),
        new("every proper subtree is below the threshold", 1, new("a node that keeps its parent", () => Final(Top).Parent(0, 1)), t =>
            (true, AllLevels(i =>
                AnyNode(p => Final(i).Parent(t[0], p)).Implies(!ReachesThreshold($"subtree_{i}_{t[0]}", w => Descends(i, w, t[0], i)))))),
        new("every split-off cluster reaches it", 1, SplitOff, t => (true, AllLevels(i =>
            (Final(i).Member(t[0], t[0]) & !Built(i).Member(t[0], t[0]))
                .Implies(ReachesThreshold($"cluster_{i}_{t[0]}", w => Final(i).Member(w, t[0])))))),
    ];

    public override IEnumerable<Situation> Situations => Kappa < 3
        ? [.. base.Situations, EdgeAcrossCut]
        : [.. base.Situations, EdgeAcrossCut, new("a cut above a child", () => IsCut(Top, 0) & Final(Top).Parent(1, 0) & Owns(1, 2))];

    private Situation SplitOff => new("a split-off cluster", () => Final(Top).Member(0, 0) & !Built(Top).Member(0, 0));

    private Situation EdgeAcrossCut => new("an F edge across a cut", () => IsCutFrom(0, 1) & Owns(0, 1));

    public override void Constrain()
    {
        Assert(Term.ExactlyOne(N, less => ThresholdIs(less + 1)));
        base.Constrain();
    }

    protected override Clusters Final(int i) =>
        i == 0 ? Built(0) : new(this, $"pruned{i}", (v, c) => Member(i, v, c), (v, p) => Parent(i, v, p), i);

    /// <summary>Node v, if it is at this depth of level i, leaves its parent.</summary>
    protected virtual Term Splits(int i, int depth, int v) =>
        Let($"splits_{i}_{depth}_{v}", () => ReachesThreshold($"size_{i}_{depth}_{v}", w => Remains(i, depth, v, w)));

    /// <summary>At the top level, pruning took v from its parent p.</summary>
    protected Term IsCutFrom(int v, int p) => IsCut(Top, v) & Built(Top).Parent(v, p);

    protected virtual NodeTask<Hierarchy> Prune(Node node, Hierarchy built, int threshold) => Pruning.Prune(node, built, threshold);

    protected override HierarchyRun Run(Trial trial)
    {
        var (nodeCount, threshold) = (trial.Graph.NodeCount, ThresholdOf(trial));
        var run = trial.Run(new CongestProgram<(Hierarchy Built, Hierarchy Final)>(async node =>
        {
            var built = await Build(node, nodeCount);
            return (built, await Prune(node, built, threshold));
        })
        { Name = "pruned hierarchy" });
        return new(HierarchyView.Of(run, output => output.Built), HierarchyView.Of(run, output => output.Final)) { Threshold = threshold };
    }

    protected static int ThresholdOf(Trial trial) => 1 + (int)trial.Draw(ThresholdDraw, trial.Graph.NodeCount);

    protected override IEnumerable<Fact<HierarchyRun>> Facts() =>
    [
        .. base.Facts(),
        .. Nodes.Select(less => new Fact<HierarchyRun>(ThresholdIs(less + 1), run => run.Threshold == less + 1)),
        .. Levels.SelectMany(i => FactsOf(Final(i), (run, v) => run.Final.Levels[i][v])),
    ];

    /// <summary>Level 0 is never pruned, so a node in L_1 keeps its F edges.</summary>
    protected override string EdgePurpose(int level) => level == 0 ? BaswanaSen.EdgeChoice : Pruning.EdgeChoice;

    protected override IEnumerable<Draw> Draws(Solution solution) =>
        [.. base.Draws(solution), new(0, ThresholdDraw, Nodes.First(less => solution[ThresholdIs(less + 1)]))];

    protected override Violation? Check(HierarchyRun run, char? part) =>
        SamplingFacts.CheckOnlyCut(run.Built, run.Final) ?? run.Final.Check() ?? run.Final.CheckSubtrees(_ => run.Threshold)
        ?? SamplingFacts.CheckCentres(run.Built) ?? SamplingFacts.CheckCuts(run.Final, run.Threshold, out _);

    private Term ThresholdIs(int size) => Free($"threshold_{size}");

    private Term ReachesThreshold(string name, Func<int, Term> counts) =>
        Term.Any(N, less => ThresholdIs(less + 1) & AtLeast(less + 1, name, N, counts));

    /// <summary>Node w is still in the subtree of v, at this depth, once the deeper nodes have split off.</summary>
    private Term Remains(int i, int depth, int v, int w) => v == w || depth == i ? v == w : Let($"remains_{i}_{depth}_{v}_{w}", () =>
        AnyNode(child => Built(i).Parent(child, v) & !Splits(i, depth + 1, child) & Remains(i, depth + 1, child, w)));

    private Term IsCut(int i, int v) => Let($"cut_{i}_{v}", () => Term.Any(i, above => Built(i).Depth(v, above + 1) & Splits(i, above + 1, v)));

    private Term Parent(int i, int v, int p) => Let($"kept_{i}_{v}_{p}", () => Built(i).Parent(v, p) & !IsCut(i, v));

    private Term Member(int i, int v, int c) => Let($"pruned_{i}_{v}_{c}", () => (Built(i).Member(c, c) | IsCut(i, c)) & Descends(i, v, c, i));

    /// <summary>At most so many edges of the pruned trees lead up from w to v.</summary>
    private Term Descends(int i, int w, int v, int steps) => w == v || steps == 0 ? w == v : Let($"descends_{i}_{w}_{v}_{steps}", () =>
        AnyNode(p => Parent(i, w, p) & Descends(i, p, v, steps - 1)));
}
