using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Theorem 1.2's bounds on means, in each of its three ranges of ε.</summary>
internal static class TradeoffMeans
{
    public static IReadOnlyList<string> Derivations { get; } =
    [
        LdcMeans.Derivation, LdcMeans.AllBfssDerivation,
        GeneralMeans.MessagesDerivation, GeneralMeans.NearbyTreesDerivation, GeneralMeans.LandmarksDerivation, EnsembleLoads.Derivation,
        StarMeans.MessagesDerivation, StarMeans.AllBfssDerivation, StarMeans.RoundsDerivation,
    ];

    public static IEnumerable<Evidence> Evidence(TradeoffTheorem.Subject subject, Level level)
    {
        Ledger Run(Trial trial, Fraction epsilon) => Separation.Distances(trial, subject(epsilon, null));
        return
        [
            .. Separation.Cliques(level, 48, 256, 512).Select(family => ThroughLdc(family, trial => Run(trial, new(0, 1)))),
            .. WithLandmarks(level, trial => Run(trial, GeneralMeans.Epsilon)),
            .. Separation.StarMessages(level, Run),
            .. Separation.StarRounds(level, Run),
        ];
    }

    private static MeanEvidence ThroughLdc(string family, Func<Trial, Ledger> run) =>
        new("messages, ε = 0", family, trial => run(trial).Messages, graph => LdcMeans.Messages(graph, LdcMeans.AllBfss(graph.NodeCount)))
        {
            Foil = Separation.DirectBfss,
        };

    /// <summary>The two parts add up to all messages, so nothing can hide under a stage's name.</summary>
    private static IEnumerable<Evidence> WithLandmarks(Level level, Func<Trial, Ledger> run)
    {
        const string Split = "complete:216";
        static double Landmarks(Ledger cost) => cost.Stage(Stages.Landmarks).Messages;
        static double Others(Ledger cost) => cost.Messages - Landmarks(cost);
        yield return new MeanEvidence("messages but the landmarks', ε = 1/3", Split, trial => Others(run(trial)), GeneralMeans.NearbyTreesMessages)
        {
            Foil = Separation.DirectBfss,
        };
        yield return new MeanEvidence("messages of the landmarks, ε = 1/3", Split, trial => Landmarks(run(trial)), GeneralMeans.LandmarksMessages)
        {
            Foil = new("all nodes as landmarks", trial => Landmarks(Separation.Distances(trial, AllLandmarks))),
        };
        foreach (var family in Separation.Cliques(level, 216, 512, 729).Skip(1))
        {
            yield return new MeanEvidence(
                "messages, ε = 1/3",
                family,
                trial => run(trial).Messages,
                graph => GeneralMeans.NearbyTreesMessages(graph) + GeneralMeans.LandmarksMessages(graph))
            {
                Foil = Separation.DirectBfss,
            };
        }
    }

    /// <summary>With every node a landmark, a node need know only itself beforehand.</summary>
    private static CongestProgram<DistanceTable> AllLandmarks =>
        Hosts.AfterElection((node, tree) => Landmarks.Complete(node, tree, new([node.Id], [0]), depth: 0, rate: 1));
}
