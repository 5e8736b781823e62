using CongestVerify.Algorithms;
using CongestVerify.Checking;
using CongestVerify.Specs;
using static CongestVerify.Tests.Claims.PlantedFault;

namespace CongestVerify.Tests.Claims;

public class Section1FaultTests
{
    private static readonly DelayedBfsSpec Bfss = new();
    private static readonly TreeCastSpec Casts = new();

    [Fact]
    public void Theorem_1_4_catches_BFSs_that_stop_a_hop_early() =>
        Refutes((Bfss with { Plan = batch => batch with { Depth = Math.Max(1, batch.Depth - 1) } }).Theorem, "distances", EvidenceKind.Exhaustive);

    [Fact]
    public void Theorem_1_4_catches_delays_that_are_too_long() =>
        Refutes((Bfss with { Plan = batch => batch with { DelayRange = 2 * batch.Sources } }).Theorem, "rounds");

    [Fact]
    public void Theorem_1_4_catches_BFSs_that_start_together()
    {
        var together = Bfss with { Plan = batch => batch with { DelayRange = 1, MostSent = batch.Sources } };
        var claim = together.Theorem;
        var onStars = claim.Evidence(Level.Quick).OfType<StatisticalEvidence>().Select(evidence => evidence with { Families = ["star:48"] });
        Refutes(claim with { Evidence = _ => onStars }, "BFSs heard", EvidenceKind.Statistical);
    }

    [Fact]
    public void Lemma_1_5_catches_a_lost_word() =>
        Refutes((Casts with { Up = (node, bfs, tree, record) => Upcast.Run(node, bfs, tree, record.Length == 7 ? record[..6] : record) }).UpcastLemma,
            "delivery");

    [Fact]
    public void Lemma_1_5_catches_a_late_start() =>
        Refutes((Casts with { Up = (node, bfs, tree, record) => Late(node, 3, () => Upcast.Run(node, bfs, tree, record)) }).UpcastLemma,
            "rounds ≤ w + d");

    [Fact]
    public void Lemma_1_5_catches_extra_traffic() =>
        Refutes((Casts with { Up = (node, bfs, tree, record) => Noisy(node, 1, () => Upcast.Run(node, bfs, tree, record)) }).UpcastLemma,
            "messages ≤ w·d");

    [Fact]
    public void Lemma_1_6_catches_the_wrong_record() =>
        Refutes((Casts with { Down = (node, bfs, routes, recordFor) => Downcast.Run(node, bfs, routes, _ => recordFor(node.Id)) }).DowncastLemma,
            "delivery");

    [Fact]
    public void Lemma_1_6_catches_records_sent_twice() => Refutes(
        (Casts with
        {
            Down = async (node, bfs, routes, recordFor) =>
            {
                await Downcast.Run(node, bfs, routes, recordFor);
                return await Downcast.Run(node, bfs, routes, recordFor);
            },
        }).DowncastLemma,
        "rounds",
        EvidenceKind.Exhaustive);
}
