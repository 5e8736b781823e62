namespace CongestVerify.Algorithms;

/// <summary>
/// Lemma 3.8: deals the components of a decomposable program out over an ensemble of hierarchies, so that no edge is a cluster edge
/// for many of them, and schedules their simulations together.
/// </summary>
public static class Smoothing
{
    /// <summary>Gives this node's output in the program. All nodes must call it in the same round, and all return in the same round.</summary>
    public static NodeTask<T> Run<TPart, T>(Node node, BfsTree tree, IReadOnlyList<Hierarchy> ensemble, Decomposable<TPart, T> program) =>
        Run(node, tree, ensemble, program, Scheduler.SlotLength(tree.NodeCount));

    internal static async NodeTask<T> Run<TPart, T>(Node node, BfsTree tree, IReadOnlyList<Hierarchy> ensemble, Decomposable<TPart, T> program, int slotLength)
    {
        if (ensemble.Count == 0) throw new ArgumentException("The ensemble needs at least one hierarchy.", nameof(ensemble));
        var bandwidth = Scheduler.GuestRole(node, program.Components.Count).Bandwidth;
        var plans = new GeneralPlan[ensemble.Count];
        for (var i = 0; i < plans.Length; i++) plans[i] = await GeneralPlan.Agree(node, tree, ensemble[i], bandwidth);

        var loads = new long[node.Degree];
        var simulations = new NodeProgram<TPart>[program.Components.Count];
        for (var i = 0; i < simulations.Length; i++)
        {
            var (plan, component) = (plans[i % plans.Length], program.Components[i]);
            AddLoads(loads, bandwidth, plan, component, program.Rounds);
            simulations[i] = new CongestProgram<TPart>(guest => GeneralSimulation.Run(guest, tree, plan, component)) { Name = Stages.Simulation };
        }

        long congestion;
        using (node.Stage(Stages.Planning)) congestion = await Convergecast.Run(node, tree, loads.DefaultIfEmpty().Max(), Math.Max);
        return program.Combine(await Scheduler.Run(node, tree, simulations, congestion, slotLength));
    }

    /// <summary>A cluster edge may be busy in every round. Any other edge carries a broadcast and a packet per phase (erratum E9).</summary>
    private static void AddLoads<TPart>(long[] loads, int bandwidth, GeneralPlan plan, AggregateProgram<TPart> component, long phases)
    {
        const int EchoMessages = 2;
        var gathering = Enumerable.Range(0, plan.Hierarchy.Kappa).Sum(plan.GatheringRounds);
        var clusterEdge = gathering + phases * plan.Windows(bandwidth, component).Sum();
        var otherEdge = phases * (Carrier.Fragments(bandwidth, component.SentWords) + Carrier.Fragments(bandwidth, component.Aggregate.Words));
        for (var port = 0; port < loads.Length; port++) loads[port] += EchoMessages + (plan.IsClusterEdge(port) ? clusterEdge : otherEdge);
    }
}
