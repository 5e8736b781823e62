namespace CongestVerify.Tests.Applications;

public class ApplicationSnapshots
{
    private const string Arcs = "p sp 5 6\na 1 2 0.5\na 2 3 -1.25\na 3 1 0.75\na 3 4 0\na 1 4 2\na 5 4 3\n";

    [Theory]
    [InlineData("apsp", "apsp -", Arcs)]
    [InlineData("negative-cycle", "apsp -", "p sp 3 3\na 1 2 1\na 2 3 -3\na 3 1 1\n")]
    [InlineData("fan", "apsp fan:64 --method direct", "")]
    [InlineData("matching", "matching grid:3x3", "")]
    [InlineData("cover", "cover path:9 --k 2 --w 1", "")]
    [InlineData("mis", "mis cycle:9", "")]
    public Task Run(string name, string arguments, string input)
    {
        using var folder = new ScratchFolder();
        var run = Congest.RunWithInput(input, ["run", .. arguments.Split(' '), "--out", folder["out.csv"]]);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("\nVerified: ", run.Out);
        var rows = File.ReadLines(folder["out.csv"]).Take(30);
        return VerifyXunit.Verifier.Verify($"{run.Out.Replace(folder["out.csv"], "out.csv")}\n{string.Join('\n', rows)}")
            .UseTextForParameters(name);
    }
}
