using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Problems;

namespace CongestVerify.Specs;

/// <summary>The runs that bounds on means measure, each with its outputs judged, and the sizes at which they leave a foil behind.</summary>
internal static class Separation
{
    /// <summary>One size at level quick, two at full, and three at deep.</summary>
    public static int[] Sizes(Level level, int smallest, int middle, int largest = 1024) =>
        level.Pick<int[]>([smallest], [smallest, middle], [smallest, middle, largest]);

    /// <summary>The same on complete graphs, where a direct run pays n − 1 messages for each broadcast.</summary>
    public static IEnumerable<string> Cliques(Level level, int smallest, int middle, int largest = 1024) =>
        Sizes(level, smallest, middle, largest).Select(n => $"complete:{n}");

    /// <summary>
    /// Graphs other than complete ones on which a direct run breaks the bounds that every run must keep. The allowed chance is that of
    /// a full BFS step or scheduler slot, rounded up.
    /// </summary>
    public static Evidence OnDenseGraphs(Property property, Level level) =>
        new StatisticalEvidence(property, ["gnp:40,0.8", "gnp:40,0.6", "cliquepath:36"], level.Pick(15, 150, 1500), AllowedChance: 1e-4);

    /// <summary>The foil of every bound on messages: the same program on the network's own edges.</summary>
    public static Foil Direct(Func<Trial, Ledger> run) => new("direct", trial => run(trial).Messages);

    public static Foil DirectBfss => Direct(trial => Distances(trial, Hosts.Direct(DelayedBfs.Apsp)));

    public static Foil DirectFlood => Direct(trial => Flooding(trial, rounds => Hosts.Direct(Flood.Program(rounds))));

    /// <summary>Long enough for the phases to outweigh the set-up.</summary>
    public static long FloodRounds(Graph graph) => (graph.NodeCount + 1) / 2;

    public static Ledger Flooding(Trial trial, Func<long, CongestProgram<long>> programFor)
    {
        var rounds = FloodRounds(trial.Graph);
        var run = trial.Run(programFor(rounds));
        trial.Require(FloodProblem.Judge(run.Graph, run.Ids, run.Outputs, rounds));
        return run.Cost;
    }

    public static Ledger Distances(Trial trial, CongestProgram<DistanceTable> program)
    {
        var run = trial.Run(program);
        trial.Require(DistanceJudge.Judge(run).Violation);
        return run.Cost;
    }

    /// <summary>The messages of the n BFSs through the star simulation, at ε = 1/2 and 3/4.</summary>
    public static IEnumerable<Evidence> StarMessages(Level level, Func<Trial, Fraction, Ledger> run) =>
        from each in new (Fraction Epsilon, int Smallest)[] { (new(1, 2), 144), (new(3, 4), 81) }
        from family in Cliques(level, each.Smallest, middle: 256, largest: 512)
        select new MeanEvidence(
            $"messages, ε = {each.Epsilon}",
            family,
            trial => run(trial, each.Epsilon).Messages,
            graph => StarMeans.AllBfssMessages(new(graph, each.Epsilon)))
        {
            Foil = DirectBfss,
        };

    /// <summary>Their rounds, on grids. The foil saves more messages than the star simulation does, and pays for it in rounds.</summary>
    public static IEnumerable<Evidence> StarRounds(Level level, Func<Trial, Fraction, Ledger> run) =>
        from epsilon in new Fraction[] { new(1, 2), new(3, 4) }
        from side in level.Pick<int[]>([12], [12, 16], [12, 16, 32])
        select new MeanEvidence(
            $"rounds, ε = {epsilon}",
            $"grid:{side}x{side}",
            trial => run(trial, epsilon).Rounds,
            graph => StarMeans.AllBfssRounds(new(graph, epsilon)))
        {
            Foil = new("Theorem 2.1", trial => Distances(trial, Hosts.Ldc(DelayedBfs.Apsp)).Rounds),
        };
}
