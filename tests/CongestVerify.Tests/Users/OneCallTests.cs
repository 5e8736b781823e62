using CongestVerify.Algorithms;
using static CongestVerify.Tests.Users.Samples;

namespace CongestVerify.Tests.Users;

public class OneCallTests
{
    [Fact]
    public void Each_theorem_gives_the_direct_outputs_for_fewer_messages()
    {
        var (graph, flood) = (Families.Complete(40), Flood.Aggregated(rounds: 60));
        RunComparison<long>[] comparisons = [Flood.Program(rounds: 60).ThroughLdc(graph), flood.ThroughHierarchy(graph, new(1, 2)), flood.ThroughStars(graph, new(1, 2))];

        Assert.All(comparisons, comparison =>
        {
            Assert.True(comparison.Agrees);
            Assert.True(comparison.Hosted.Cost.Messages < comparison.Direct.Cost.Messages);
            comparison.Says("on 40 nodes and 780 links: the same broadcasts and outputs");
        });
        Assert.Throws<InputException>(() => flood.ThroughStars(graph, new(1, 3)));
        Assert.Throws<InputException>(() => flood.ThroughHierarchy(graph, new(0, 1)));
    }

    [Fact]
    public void A_hosted_run_that_differs_is_reported()
    {
        var lawless = Flood.Program(rounds: 3).MergedBy(Aggregate.Of((left, right) => (left + right) / 2));
        var lossy = Flood.Program(rounds: 3) with { Output = new(_ => [0], words => words[0]) };

        lawless.ThroughStars(Families.Gnp(30, 0.5, 1), new(1, 2)).Says("DIFFERS", "should have broadcast");
        lossy.ThroughLdc(Families.Complete(8)).Says("DIFFERS", "but returned 0");
    }

    [Fact]
    public void The_librarys_aggregates_obey_the_laws() =>
        Assert.All([Aggregate.Sum, Aggregate.Parity, Aggregate.Min()], aggregate => aggregate.CheckMergeLaws().AssertHolds());

    [Fact]
    public void Each_broken_law_is_named()
    {
        long calls = 0;
        var joined = new Aggregate(3, (left, right, merged) =>
        {
            merged.Clear();
            return left.Length + right.Length;
        });
        Aggregate[] lawless = [Aggregate.Of((left, _) => left), Aggregate.Of((a, b) => (a + b) / 2), Aggregate.Of((_, _) => calls++), joined, Aggregate.Of((a, b) => a / b)];

        Assert.Equal(["commutative", "associative", "free of state", "within its size", "total"],
            lawless.Select(aggregate => aggregate.CheckMergeLaws(random => [random.Next(4)]).FailedClause));
    }

    [Fact]
    public void A_sweep_fits_the_exponents()
    {
        // On a cycle of even length, the flood takes n/2 rounds and n² messages.
        var growth = Largest.Sweep("cycle", [8, 16, 32], seeds: 2);

        Assert.Equal(1, growth.Rounds!.Value, precision: 9);
        Assert.Equal(2, growth.Messages!.Value, precision: 9);
        growth.Says("1,024", "n^2.00 ± 0.00", "the exact diameter");
        Assert.Null(Returning(_ => 0).Sweep("path", [2, 4]).Messages);
        Assert.Throws<InputException>(() => Largest.Sweep("cycle", [8, 8]));
    }

    [Fact]
    public void A_run_renders_as_text()
    {
        Largest.Render(Families.Path(2), new() { Ids = [4, 9] }).Says("Round 1:    node 0 noted best = 9, returned 9\n", "Cost:       1 round, 2 messages");
        Largest.Render(Families.Path(3), new() { RoundLimit = 1 }).Says("Stopped:");
    }
}
