using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>Appendix A as written, beside its repairs: the material of errata E6 and E7.</summary>
internal static class LiteralApplications
{
    /// <summary>E6 as written, for <see cref="GraphClass.Bipartite"/>. Phase i = s divides by zero, first on the path of three nodes.</summary>
    public static Property MatchingSchedule { get; } = Matches(
        "maximum matching with phases i = 1..n−1",
        (n, s) => Enumerable.Range(1, n - 1).Select(i => BipartiteMatching.PathLimit(s, i)));

    /// <summary>E6 repaired, for <see cref="GraphClass.Bipartite"/>.</summary>
    public static Property RepairedMatchingSchedule { get; } =
        Matches("maximum matching with phases i = 0..s−1", BipartiteMatching.RepairedSchedule);

    /// <summary>E7: runs and judges the real cover program on a path with k = 1 and W = n.</summary>
    public static CoverFigures CoverOnPath(int n, long seed = 1)
    {
        var run = Simulator.Run(Families.Path(n), new NeighbourhoodCover(1, n).Program, new() { Seed = seed });
        return new(n, run.Graph.EdgeCount, run.Outputs.Sum(view => (long)view.Trees.Count), run.Cost.Broadcasts, CoverJudge.Of(run, 1, n).Violation);
    }

    private static Property Matches(string name, PhaseSchedule schedule)
    {
        var program = BipartiteMatching.With(schedule);
        return new(name, trial => trial.Require(MatchingJudge.Judge(trial.Run(program))));
    }
}

/// <summary>A cover with k = 1 and W = n, as measured.</summary>
/// <param name="Nodes">n.</param>
/// <param name="Edges">m, which the proof of Corollary 2.9 takes to bound the output.</param>
/// <param name="OutputEntries">The pairs of a node and a tree that holds it.</param>
/// <param name="Broadcasts">Counted by the simulator.</param>
/// <param name="Violation">What the judge found wrong with the cover.</param>
internal sealed record CoverFigures(int Nodes, int Edges, long OutputEntries, long Broadcasts, Violation? Violation)
{
    /// <summary>The proof's k²·n^(1+1/k)·W, which it takes to be Õ(n²).</summary>
    public long PaperBroadcasts => (long)Nodes * Nodes * Nodes;
}
