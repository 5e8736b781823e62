namespace CongestVerify.Algorithms;

/// <summary>The three ranges of ε in Theorem 1.2.</summary>
internal enum TradeoffRange
{
    /// <summary>ε below 1/(2 log₂ n): the simulation of Theorem 2.1.</summary>
    Ldc,

    /// <summary>From there to below 1/2: Lemma 3.23 and landmarks.</summary>
    General,

    /// <summary>From 1/2 to 1: Lemma 3.22.</summary>
    Star,
}

/// <summary>Theorem 1.2: unweighted APSP in Õ(n^(2−ε)) rounds and Õ(n^(2+ε)) messages.</summary>
internal static class Tradeoff
{
    // ε < 1/(2 log₂ n) says that (n²)^ε < 2.
    public static TradeoffRange RangeOf(int nodeCount, Fraction epsilon) =>
        epsilon.IsAtLeastHalf ? TradeoffRange.Star : epsilon.ComparePower((long)nodeCount * nodeCount, 2) < 0 ? TradeoffRange.Ldc : TradeoffRange.General;

    /// <summary>How far the BFSs of Lemma 3.23 go: ⌈n^(1−ε)⌉.</summary>
    public static int NearbyDepth(int nodeCount, Fraction epsilon) => epsilon.Complement.CeilingOfPower(nodeCount);

    /// <param name="epsilon">The parameter ε.</param>
    /// <param name="landmarkRate">Replaces the first attempt's sampling rate, which on small graphs makes every node a landmark.</param>
    public static CongestProgram<DistanceTable> Apsp(Fraction epsilon, double? landmarkRate = null) => Hosts.AfterElection(async (node, tree) =>
    {
        var range = Announce(node, tree, epsilon);
        if (range == TradeoffRange.Ldc) return await Hosts.ThroughLdc(node, tree, DelayedBfs.Apsp);
        if (range == TradeoffRange.Star) return await FullTrees(node, tree, epsilon);
        var nearby = await NearbyTrees(node, tree, epsilon);
        node.Note(Notes.NearbyTable, nearby);
        var depth = NearbyDepth(tree.NodeCount, epsilon);
        return await Landmarks.Complete(node, tree, nearby, depth, landmarkRate ?? Landmarks.Rate(tree.NodeCount, depth));
    });

    /// <summary>Runs any aggregation-based program through the simulation that suits ε.</summary>
    public static CongestProgram<T> Host<T>(AggregateProgram<T> program, Fraction epsilon) => Hosts.AfterElection(async (node, tree) =>
    {
        var range = Announce(node, tree, epsilon);
        if (range == TradeoffRange.Ldc) return await Hosts.ThroughLdc(node, tree, program.AsBroadcast());
        var hierarchy = await BaswanaSen.BuildPruned(node, tree.NodeCount, epsilon);
        return await (range == TradeoffRange.Star ? StarSimulation.Run(node, tree, hierarchy, program) : GeneralSimulation.Run(node, tree, hierarchy, program));
    });

    /// <summary>Lemma 3.22: all n BFS trees, through the star simulation.</summary>
    public static async NodeTask<DistanceTable> FullTrees(Node node, BfsTree tree, Fraction epsilon)
    {
        var hierarchy = await BaswanaSen.BuildPruned(node, tree.NodeCount, epsilon);
        return await StarSimulation.Run(node, tree, hierarchy, MultiBfs.Program(new(tree.NodeCount, tree.NodeCount, tree.DiameterBound), _ => true));
    }

    /// <summary>Lemma 3.23: all n BFS trees to <see cref="NearbyDepth"/>, in ⌈n^ε⌉ equal batches with a hierarchy each.</summary>
    public static async NodeTask<DistanceTable> NearbyTrees(Node node, BfsTree tree, Fraction epsilon, int? slotLength = null)
    {
        var ensemble = await BaswanaSen.BuildEnsemble(node, tree.NodeCount, epsilon);
        int ownBatch;
        using (node.Stage(Stages.Planning)) ownBatch = await Convergecast.Rank(node, tree) % ensemble.Count;

        var depth = Math.Min(NearbyDepth(tree.NodeCount, epsilon), tree.DiameterBound);
        var batch = new BfsBatch(tree.NodeCount, (tree.NodeCount + ensemble.Count - 1) / ensemble.Count, depth);
        AggregateProgram<DistanceTable>[] batches = [.. Enumerable.Range(0, ensemble.Count).Select(index => MultiBfs.Program(batch, _ => index == ownBatch))];
        var program = new Decomposable<DistanceTable, DistanceTable>(batches, batch.Steps + 1, DistanceTable.Union);
        return await Smoothing.Run(node, tree, ensemble, program, slotLength ?? Scheduler.SlotLength(tree.NodeCount));
    }

    private static TradeoffRange Announce(Node node, BfsTree tree, Fraction epsilon)
    {
        var range = RangeOf(tree.NodeCount, epsilon);
        if (tree.IsRoot) node.Note(Notes.Range(range));
        return range;
    }
}
