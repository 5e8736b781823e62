using CongestVerify;
using CongestVerify.Algorithms;
using FsCheck;
using FsCheck.Xunit;
using Xunit;

public class SumTests
{
    // Every node learns the sum of all degrees.
    private static readonly CongestProgram<long> DegreeSum = NodeProgram.Congest(async node =>
        await Convergecast.Run(node, await Election.Run(node), node.Degree, (a, b) => a + b));

    private static readonly ProgramCheck<long> Sums = DegreeSum
        .CheckOn(GraphClass.Connected)
        .EnsuresAtNodes("the sum is 2m", (run, v) => run.Outputs[v] == 2 * run.Graph.EdgeCount)
        .RoundsAtMost(g => 5 * g.D + 3);

    [Fact]
    public void Sums_the_degrees() => Sums.Run().AssertHolds();

    [Fact]
    public void Sums_on_a_case_that_is_kept() => Sums.Replay("v1 n=3 edges=0-1,1-2 ids=2,1,3 seed=1").AssertHolds();

    [Property(Replay = "1,1")]
    public Property Sums_under_FsCheck() => Sums.ToProperty();

    [Fact]
    public Task A_run_on_a_path() => Verify(DegreeSum.Render(Families.Path(3), new() { Ids = [2, 1, 3] }));
}
