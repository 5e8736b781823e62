using CongestVerify.Algorithms;

namespace CongestVerify.Specs.Errata;

/// <summary>
/// The simulations of Theorems 3.9 and 3.10 as the paper words them, without the repairs. Two things are read in the paper's favour
/// throughout: the receive step filters by B_p(u) where the text has B_p(v), and a centre keeps one copy of each sender's message.
/// </summary>
/// <param name="IsStar">Whether the send step is that of Section 3.2.2.</param>
/// <param name="Epsilon">The hierarchy's parameter.</param>
internal sealed record LiteralSimulation(bool IsStar, Fraction Epsilon)
{
    /// <summary>The label under which a node notes each packet that reaches its compute step.</summary>
    public const string PacketNote = "packet";

    /// <summary>
    /// A reading that avoids the plainest repeats and loses nothing: an F edge serves only the node that added it and only at its own
    /// level, singletons skip the receive step, and a star's nodes reach L_1 as erratum E1 has it.
    /// </summary>
    public bool IsKindest { get; init; }

    public string Name =>
        $"{(IsStar ? "star" : "general")} simulation {(IsKindest ? "on its kindest reading" : "as written")}, ε = {Epsilon}";

    public CongestProgram<T> Hosting<T>(AggregateProgram<T> guest) =>
        Hosts.AfterElection((node, tree) => Run(node, tree, guest)) with { Name = Name };

    /// <summary>The library's simulation, which under the same coins has the same hierarchy.</summary>
    public CongestProgram<T> Repaired<T>(AggregateProgram<T> guest) => IsStar ? Hosts.Star(guest, Epsilon) : Hosts.General(guest, Epsilon);

    private async NodeTask<T> Run<T>(Node node, BfsTree tree, AggregateProgram<T> guest)
    {
        var hierarchy = await BaswanaSen.BuildPruned(node, tree.NodeCount, Epsilon);
        int[] sendingPorts;
        long ports;
        var levels = new LiteralCluster?[hierarchy.Kappa];
        using (node.Stage(Stages.Gathering))
        {
            foreach (var port in hierarchy.OwnedPorts) node.Send(port, hierarchy.Level - 1);
            var incoming = (await node.NextRound()).Select(message => (message.Port, Level: message[0]));
            sendingPorts = [.. IsKindest ? hierarchy.OwnedPorts : hierarchy.OwnedPorts.Union(incoming.Select(edge => edge.Port))];
            for (var level = 0; level < levels.Length; level++)
            {
                HashSet<int> servedPorts =
                    [.. IsKindest ? incoming.Where(edge => edge.Level == level).Select(edge => edge.Port) : sendingPorts];
                levels[level] = await LiteralCluster.Gather(node, tree, hierarchy.Clusters.ElementAtOrDefault(level), servedPorts);
            }
            ports = await Convergecast.Run(node, tree, node.Degree, (left, right) => left + right);
        }

        // Far more than the paper allows, so that nothing fails for want of time: an item per port and per node fits through one edge.
        var window = 2 * (ports + tree.NodeCount + hierarchy.Kappa) * Carrier.Fragments(node.Bandwidth, guest.Aggregate.Words + 2);
        var firstPorts = FirstPorts(node, hierarchy, sendingPorts);
        return await new LiteralHost(node, tree, guest.Aggregate, [.. Steps(levels.Length)], window, levels, firstPorts).Run(tree, guest);
    }

    private IEnumerable<(LiteralStep, int Level)> Steps(int kappa)
    {
        yield return (IsStar ? LiteralStep.SendToNeighbours : LiteralStep.SendIndirectly, 0);
        for (var level = IsStar ? 1 : 0; level < kappa; level++)
        {
            yield return (LiteralStep.UpcastOwn, level);
            yield return (IsStar ? LiteralStep.SendAlongMatchings : LiteralStep.SendDirectly, level);
        }
        for (var level = IsKindest ? 1 : 0; level < kappa; level++)
        {
            yield return (LiteralStep.UpcastAll, level);
            yield return (LiteralStep.DowncastPackets, level);
        }
    }

    /// <summary>Where a broadcast goes at the start of a phase. As written, a star's node sends it nowhere but to its centre.</summary>
    private int[] FirstPorts(Node node, Hierarchy hierarchy, int[] sendingPorts) =>
        !IsStar || hierarchy.Level == 1 ? sendingPorts
        : IsKindest ? [.. Enumerable.Range(0, node.Degree).Where(port => hierarchy.Clusters[1].NeighbourCentres[port] == 0)]
        : [];
}
