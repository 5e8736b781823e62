namespace CongestVerify.Tests.Graphs;

public sealed class OutputTests : IDisposable
{
    private static readonly Graph Named = new(3, [new(0, 1, -25)], directed: true, weighted: true, weightScale: 2, names: ["=1+1", "<b> \"x\"", "lone"]);
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0, 3, "0")]
    [InlineData(1200, 2, "12")]
    [InlineData(-5, 3, "-0.005")]
    [InlineData(1050, 2, "10.5")]
    [InlineData(100, 0, "100")]
    public void Decimals_are_exact(long units, int scale, string text) => Assert.Equal(text, ExactDecimal.Format(units, scale));

    [Fact]
    public void A_failed_write_leaves_the_earlier_file_and_no_litter()
    {
        var path = folder.Write("out.txt", "earlier");
        Assert.Throws<TimeoutException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new TimeoutException();
        }));
        AtomicFile.RequireWritable(path);
        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Links_permissions_and_devices_survive()
    {
        if (OperatingSystem.IsWindows()) return;
        var path = folder.Write("private.txt", "earlier");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        AtomicFile.WriteText(File.CreateSymbolicLink(folder["link"], path).FullName, "later");
        Assert.Equal(("later", UnixFileMode.UserRead | UnixFileMode.UserWrite), (File.ReadAllText(path), File.GetUnixFileMode(path)));
        AtomicFile.WriteText("/dev/null", "gone");
        Assert.Empty(File.ReadAllText("/dev/null"));
    }

    [Fact]
    public void An_unwritable_path_is_refused()
    {
        Assert.Contains("folder does not exist", Assert.Throws<InputException>(() => AtomicFile.WriteText(folder["no/such"], "x")).Message);
        Assert.Contains("is a folder", Assert.Throws<InputException>(() => AtomicFile.RequireWritable(folder.Root)).Message);
        Assert.Throws<InputException>(() => AtomicFile.WriteText("", "x"));
    }

    [Fact]
    public void No_cell_becomes_a_formula_and_numbers_stay_numbers()
    {
        CsvOutput.Write(folder["t.csv"], ["a", "b", "c"], csv =>
        {
            csv.Row("=1+1", "-0.5", -3);
            csv.Row("-1+2", "@x", (long?)null);
            csv.Row("a,\"b\"", "-Infinity", "+1");
        });
        Assert.Equal(["a,b,c", "'=1+1,-0.5,-3", "'-1+2,'@x,", "\"a,\"\"b\"\"\",'-Infinity,'+1"], File.ReadAllLines(folder["t.csv"]));
    }

    [Theory]
    [InlineData("g.txt", "\"\\=1+1\" \"<b> \\\"x\\\"\" -0.25")]
    [InlineData("g.graphml", "<edge source=\"=1+1\" target=\"&lt;b&gt; &quot;x&quot;\">")]
    [InlineData("g.GV", "\"=1+1\" -> \"<b> \\\"x\\\"\" [weight=\"-0.25\"")]
    public void Names_stay_text_in_every_export(string file, string fragment)
    {
        GraphWriter.Write(Named, folder[file]);
        Assert.Contains(fragment, File.ReadAllText(folder[file]));
        Assert.Equal(Named.Show(), GraphFile.Read(folder[file]).Show());
    }

    [Fact]
    public void Graph6_is_written_as_nauty_defines_it()
    {
        Assert.Equal("DQc\n", GraphWriter.ToText(Graph.Of(5, (0, 2), (0, 4), (1, 3), (3, 4)), "graph6"));
        Assert.Equal("&DI?AO?\n", GraphWriter.ToText(new(5, [new(0, 2), new(0, 4), new(3, 1), new(3, 4)], directed: true), "graph6"));
        Assert.StartsWith("~??~", GraphWriter.ToText(Families.Path(63), "g6"));
    }

    [Fact]
    public void An_export_that_would_lose_something_is_refused()
    {
        Assert.Contains("weights", Assert.Throws<InputException>(() => GraphWriter.ToText(Named, "graph6")).Message);
        Assert.Contains("XML forbids", Assert.Throws<InputException>(() => GraphWriter.ToText(new(1, [], names: ["\u0001"]), "graphml")).Message);
        Assert.Contains("--to", Assert.Throws<InputException>(() => GraphWriter.Write(Named, folder["g.png"])).Message);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
