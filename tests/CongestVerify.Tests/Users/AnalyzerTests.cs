using CongestVerify.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CongestVerify.Tests.Users;

public class AnalyzerTests
{
    // Each line that must be flagged ends with its rule, and every other line must be left alone.
    private const string Programs = """
        var (seen, table, graph, rounds) = (0L, new Dictionary<long, long>(), Families.Path(3), 3);
        var (cells, counter, random) = (new long[3], new Counter(), new Random(1));
        NodeProgram.Congest(async node =>
        {
            seen++; // CV002
            (seen, _) = (1, 2); // CV002
            table[node.Id] = 1; // CV002
            table.TryAdd(node.Id, 1); // CV002
            cells[^1] = 1; // CV002
            Array.Fill(cells, 1); // CV002
            cells.AsSpan().Clear(); // CV002
            Interlocked.Increment(ref seen); // CV002
            counter.BumpTwice(); // CV002
            _ = graph.NodeCount; // CV002
            _ = random.Next(); // CV003
            _ = new Random(); // CV003
            _ = DateTime.UtcNow; // CV003
            await Task.Delay(1); // CV004
            while (node.Round < rounds) node.Note("spinning"); // CV005
            for (var left = 3; node.Round < left; left--) node.Note("counting down");
            while (node.Round < rounds) await node.NextRound();
            while (true) { if (node.Id > 0) break; }
            _ = table.ContainsKey(1) && counter.Read() > cells.Max() + Shared.Limit + Shared.Table[0];
            _ = Shared.Best; // CV001
            Shared.Table[0] = 1; // CV001
            Shared.Ids.Add(node.Id); // CV001
            Shared.Last = 1; // CV001
            Shared.Indirect();
            Tally();
            for (;;) { } // CV005
        #pragma warning disable CS0162
            return 0;
        });
        void Tally() => seen += 2; // CV002

        // A host's guests may share the host's own locals, and a node may keep its state in an object of its own.
        NodeProgram.Congest(async node =>
        {
            var (own, heard) = (new Counter(), new List<long>());
            NodeProgram.Broadcast(async guest => { heard.Add(guest.Id); own.BumpTwice(); return await Helper(guest, heard); });
            NodeProgram.Congest(new Algorithm(1).Run);
            return await new Algorithm(1).Run(node);
        });
        static async NodeTask<int> Helper(BroadcastNode node, List<long> heard) { heard.Clear(); await node.NextRound(); return 0; }
        NodeProgram.Congest(new Algorithm(1).Run); // CV002
        NodeProgram.Congest(new Algorithm(1).Pure);

        // Code that no node runs may do as it likes.
        seen = Shared.Best = Random.Shared.Next();
        await Task.Yield();

        class Counter
        {
            long count;
            public long Read() => count;
            public void BumpTwice() { Bump(); Bump(); }
            void Bump() => count++;
        }

        class Algorithm(long budget)
        {
            long calls;
            public async NodeTask<long> Run(Node node) { await node.NextRound(); return budget--; }
            public async NodeTask<long> Pure(Node node) { await node.NextRound(); return budget; }
            public object Closure() => NodeProgram.Congest(async node => calls++); // CV002
        }

        static class Shared
        {
            public const long Limit = 3;
            public static long Best;
            public static long Last { get; set; }
            public static readonly long[] Table = [1];
            public static readonly List<long> Ids = [];
            public static void Indirect() => Best++; // CV001
        }
        """;

    [Fact]
    public async Task Exactly_the_marked_lines_are_flagged()
    {
        var marked = Programs.Split('\n').Where(line => line.Contains("// CV", StringComparison.Ordinal)).Select(line => $"{line[^5..]}: {line.Trim()}");

        Assert.Equal(string.Join('\n', marked), await Flagged(Programs));
    }

    [Theory]
    [InlineData("mst.cs")]
    [InlineData("colouring.cs")]
    public async Task An_honest_example_is_left_alone(string example) => Assert.Equal("", await Flagged(UserCode.Example(example)));

    private static async Task<string> Flagged(string source)
    {
        var all = await UserCode.Compile(source).WithAnalyzers([new NodeProgramAnalyzer()]).GetAllDiagnosticsAsync();
        Assert.DoesNotContain(all, found => found.Severity == DiagnosticSeverity.Error || found.Id == "AD0001");
        return string.Join('\n', all.Where(found => found.Id.StartsWith("CV", StringComparison.Ordinal)).OrderBy(found => found.Location.SourceSpan.Start)
            .Select(found => $"{found.Id}: {source.Split('\n')[found.Location.GetLineSpan().StartLinePosition.Line].Trim()}"));
    }
}
