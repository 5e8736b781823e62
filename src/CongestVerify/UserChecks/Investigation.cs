using CongestVerify.Checking;

namespace CongestVerify.UserChecks;

/// <summary>One use of a check: searches for a failure, shrinks it and gives the verdict.</summary>
internal sealed class Investigation<T>
{
    private const int LargestSearchedWhenShrinking = 5;

    private static readonly TimeSpan ShrinkingCap = TimeSpan.FromSeconds(30);

    private readonly Demands<T> demands;
    private readonly Watchdog watchdog;
    private readonly Judge<T> judge;
    private readonly Tally tally = new();
    private readonly HashSet<string> walked = [];

    public Investigation(Demands<T> demands)
    {
        (this.demands, watchdog) = (demands, new(demands.TurnLimit));
        judge = new(demands, watchdog);
    }

    public CheckVerdict Search(long seed) => Guarded(() =>
    {
        List<string> covered = [];
        Search[] searches = [.. demands.Searches.DefaultIfEmpty(new RandomSearch()), new LargeSearch(demands.Words)];
        foreach (var search in searches)
        {
            var (before, degree) = (tally.Cases, 0L);
            foreach (var input in search.Cases(demands.Graphs, seed))
            {
                if (Walk(input, search.Walks) is { } found)
                {
                    var headline = $"found in case {tally.Cases:N0} of seed {seed}, and shrunk from {Wording.Count(input.Graph.NodeCount, "node")}";
                    return Report.Refuted(demands, Shrink(found), tally, headline);
                }
                if (search is LargeSearch && demands.Admits(input.Graph)) degree = Math.Max(degree, new GraphSize(input.Graph).MaxDegree);
            }
            var scope = search.Scope(demands.Graphs) + (degree > 0 ? $", up to {degree}" : "");
            covered.Add(ReplayText.Labelled(search.Kind, $"{Wording.Count(tally.Cases - before, "case")}: {scope}"));
        }
        var doubt = Doubt(demands.MustReach.Concat(judge.LabelsRead)) ?? searches.SelectMany(search => search.Walks)
            .Where(walk => !walked.Contains(walk.Purpose)).Select(walk => $"no node ever drew \"{walk.Purpose}\" in the exhaustive search").FirstOrDefault();
        return Report.Unrefuted(demands, tally, $"{Wording.Count(tally.Cases, "case")} from seed {seed}", covered, doubt);
    });

    public CheckVerdict Replay(Case input) => Guarded(() => judge.Test(input, input.Options, tally) is { } failure
        ? Report.Refuted(demands, failure, tally, "the replayed case fails")
        : Report.Unrefuted(demands, tally, "the replayed case passes", ReplayText.Describe(input), Doubt([])));

    private string? Doubt(IEnumerable<string> labels) => tally.Cases == 0
        ? "no case met the assumptions"
        : labels.Where(label => !tally.Reached.ContainsKey(label)).Select(label => $"no node ever noted \"{label}\"").FirstOrDefault();

    private CheckVerdict Guarded(Func<CheckVerdict> work) => watchdog.Guard(work, (node, round, detail) =>
    {
        var failure = new Failure<T>(judge.Current.Case, new("endless turn", node, detail) { Round = round }, judge.Current.Execution)
        {
            Cause = "a loop that never awaits, or a blocking call. Rounds pass only at an await, as in `await node.NextRound()`.",
        };
        return Report.Refuted(demands, failure, tally, "a node never gave up its turn, so the case is not shrunk");
    });

    private Failure<T>? Walk(Case input, Walk[] walks)
    {
        if (walks.Length == 0) return judge.Test(input, input.Options, tally);
        var coins = new WalkedCoins(walks, input.Seed);
        do
        {
            if (judge.Test(input, input.Options with { Coins = coins }, tally) is { } found) return found with { Case = input with { Coins = coins.Outcomes } };
            walked.UnionWith(coins.Purposes);
        }
        while (coins.Advance());
        return null;
    }

    /// <summary>Shrinks while the same clause fails. An unrepeatable failure may not come back, so the last one seen is kept.</summary>
    private Failure<T> Shrink(Failure<T> found)
    {
        using var cap = new CancellationTokenSource(ShrinkingCap);
        var clause = found.Violation.Clause;
        bool Fails(Case input, RunOptions options)
        {
            var failure = judge.Test(input, options, new(), rerun: clause is Judge<T>.SharedState or Judge<T>.Unrepeatable);
            if (failure?.Violation.Clause == clause) found = failure;
            return failure?.Violation.Clause == clause;
        }

        var shrinker = new Shrinker(Fails, demands.Graphs, cap.Token);
        var best = shrinker.Shrink(found.Case);

        // A failure that needs one order of IDs is easily missed by the shrinker's few seeds per graph.
        var smaller = new ExhaustiveSearch(Math.Min(best.Graph.NodeCount - 1, LargestSearchedWhenShrinking), []).Cases(demands.Graphs, 1);
        if (smaller.TakeWhile(_ => !cap.IsCancellationRequested).FirstOrDefault(input => Fails(input, input.Options)) is { } listed)
            best = shrinker.Shrink(listed);
        var plain = best with { Seed = 1 };
        if (!Fails(plain, plain.Options)) Fails(best, best.Options);
        return found;
    }
}
