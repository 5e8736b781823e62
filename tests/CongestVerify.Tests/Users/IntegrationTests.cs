using FsCheck;
using FsCheck.Fluent;
using static CongestVerify.Tests.Users.Samples;

namespace CongestVerify.Tests.Users;

public class IntegrationTests
{
    private static readonly Config Seeded = Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(40).WithReplay(1, 1);

    private static readonly ProgramCheck<long> Sound = Largest.Briefly(), Broken = Sound.MessagesAtMost(_ => 3);

    [Fact]
    public void An_unexpected_verdict_fails_the_test_with_its_report()
    {
        Assert.Throws<VerdictException>(() => Broken.Run().AssertHolds()).Message.Says("REFUTED", "check.Replay(\"v1 n=3");
        Assert.Throws<VerdictException>(() => Sound.MustReach("nothing").Run().AssertHolds());
        Assert.Throws<VerdictException>(() => Sound.Run().AssertRefuted());
    }

    [Fact]
    public void FsCheck_runs_and_shrinks_a_check()
    {
        Check.One(Seeded, Sound.ToProperty());

        Assert.ThrowsAny<Exception>(() => Check.One(Seeded, Broken.ToProperty())).Message.Says("Graph:      3 nodes");
    }

    [Fact]
    public void FsCheck_shrinks_graphs_within_their_class()
    {
        Graph? smallest = null;

        Assert.ThrowsAny<Exception>(() => Check.One(Seeded, Prop.ForAll(GraphClass.Trees.ToArbitrary(), graph => graph.NodeCount < 5 || (smallest = graph) is null)));

        Assert.Equal((5, 4), (smallest!.NodeCount, smallest.LinkCount));
    }
}
