using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Smt;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>general.smt2 and star.smt2, and what their symbols mean in one phase of a roll call.</summary>
/// <param name="Proof">The file.</param>
/// <param name="Host">The whole host for an ε.</param>
/// <param name="Epsilons">One ε for each κ that the runs cover.</param>
/// <param name="MustReach">What some run must note.</param>
internal sealed record DeliveryProofs(
    Proof Proof, Func<AggregateProgram<long[]>, Fraction, NodeProgram<long[]>> Host, Fraction[] Epsilons, string[] MustReach)
{
    public static DeliveryProofs General => new(Proofs.General, Hosts.General, [.. HierarchySubject.UpToThreeLevels], [Notes.PruningCut]);

    public static DeliveryProofs Star => new(Proofs.Star, Hosts.Star, [new(1, 1), new(1, 2)], [Notes.StarHeardByLowDegreeNode, Notes.UnmatchedSender]);

    public ProofEvidence Evidence(Level level)
    {
        Walk[] hierarchies = [new(HierarchyProofs.EpsilonDraw), HierarchySubject.Sampling, HierarchySubject.Parents];
        Walk[] phases = [.. hierarchies, .. HierarchySubject.FEdges, new(RollCall.BroadcasterDraw), new(StarCentre.MatchingChoice)];
        return new ProofEvidence(Proof, "in one phase, a node hears each broadcasting neighbour exactly once, and nobody else")
            .TiedTo(Interpret, check =>
            [
                new ExhaustiveEvidence([check], level.Pick(3, 3, 4)) { Walks = phases },
                new ExhaustiveEvidence([check], level.Pick(4, 5, 5)) { Walks = hierarchies },
                new RandomEvidence([check], level.Pick(20, 300, 3000), level.Pick(10, 16, 16)) { MustReach = MustReach },
            ]);
    }

    private Interpretation Interpret(Trial trial)
    {
        var epsilon = HierarchyProofs.DrawEpsilon(trial, Epsilons);
        var (call, log) = (new RollCall(trial), new DeliveryLog(trial, MustReach));
        var heard = call.Followed(guest => Host(guest, epsilon), log);
        var meanings = new Interpretation(largest: epsilon.CeilingOfInverse)
        {
            ["broadcasts"] = (int v) => call.Broadcasters.Contains(v),
            ["arrivals"] = (int i, int c, int v) => log.Arrivals.GetValueOrDefault((i, c, v)),
            ["matched"] = (int v, int w) => log.Matches.Contains((v, w)),
            ["packed"] = (int i, int c, int u, int v) => log.Packed.GetValueOrDefault((i, c, u, v)),
            ["heard"] = (int u, int v) => heard[u].Count(v),
        };
        HierarchyProofs.Describe(meanings, trial.Run(HierarchySubject.Pruned.Program(epsilon)), HierarchyProofs.Pruned);
        return meanings;
    }

    private sealed class DeliveryLog(Trial trial, string[] branches) : Observer
    {
        public Dictionary<(int Level, int Centre, int Sender), int> Arrivals { get; } = [];

        public HashSet<(int Member, int Outsider)> Matches { get; } = [];

        public Dictionary<(int Level, int Centre, int Receiver, int Sender), int> Packed { get; } = [];

        public override void Noted(NodeView node, string label, object? value)
        {
            trial.Reach(label, branches.Contains(label));
            switch (value)
            {
                case Hub.Arrived(var level, var sender):
                    Count(Arrivals, (level, node.Index, trial.NodeOf(sender)));
                    break;
                case Hub.Matched(var member, var outsider):
                    Matches.Add((trial.NodeOf(member), trial.NodeOf(outsider)));
                    break;
                case Hub.Packed(var level, var receiver, var senders):
                    foreach (var sender in senders) Count(Packed, (level, node.Index, trial.NodeOf(receiver), (int)sender));
                    break;
            }
        }

        private static void Count<TKey>(Dictionary<TKey, int> counts, TKey key)
            where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
    }
}
