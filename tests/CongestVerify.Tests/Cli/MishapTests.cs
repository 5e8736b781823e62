using System.Text;
using System.Text.Json.Nodes;
using CongestVerify.Checking;
using CongestVerify.Commands;
using CongestVerify.Tests.Solving;

namespace CongestVerify.Tests;

/// <summary>Odd names, edited files, closed pipes, killed runs, long runs and too little memory.</summary>
public sealed class MishapTests : IDisposable
{
    private const string Odd = "a\e[2J\u009b\u202e\nVerified", Shown = @"a\u001B[2J\u009B\u202E\u000AVerified";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [UnixFact]
    public void Control_characters_are_spelt_out_for_the_terminal()
    {
        Congest.Run("errata", "E1", "--corpus", folder.Root);
        var triangle = Edited(json => (json["names"], json["edges"]) = (new JsonArray(Odd, "b", "c"), JsonNode.Parse("[[0,1],[0,2],[1,2]]")), "triangle.json");
        var renamed = Edited(json => json["names"] = new JsonArray(Odd, "b", "c"), "renamed.json");
        Congest[] results =
        [
            Congest.Run("run", "matching", triangle),
            Congest.Run("replay", renamed),
            Congest.Run("verify", "corollary-3.6", "--graph", folder.Write($"{Odd}.txt", "1 2\n")),
            Congest.Run("run", "bfs", folder[$"{Odd}.txt"]),
        ];
        foreach (var text in results.Select(result => result.Out + result.Error))
        {
            Assert.Contains(Shown, text);
            Assert.DoesNotContain(text, letter => letter != '\n' && (char.IsControl(letter) || letter == '\u202e'));
        }
    }

    [Fact]
    public void A_run_that_stops_early_prints_JSON()
    {
        var run = Congest.Run("run", "apsp", "path:5", "--bandwidth", "16", "--json");
        Assert.Equal((1, false, "stopped", "ldc"), (run.ExitCode, (bool)run.Json["verified"]!, $"{run.Json["failure"]}", $"{run.Json["method"]}"));
        Assert.Contains($"{run.Json["verdict"]}", run.Error);

        var all = Congest.Run("run", "apsp", "path:5", "--bandwidth", "16", "--method", "all", "--json").Json;
        Assert.Equal((false, "stopped"), ((bool)all["verified"]!, $"{all["runs"]!.AsArray()[^1]!["failure"]}"));
    }

    [AptFact]
    public void A_table_is_spelt_out_on_a_terminal_and_exact_in_a_pipe()
    {
        var graph = folder.Write("odd.json", """{"nodes": [{"id": "a\u001b[2J"}, {"id": "b"}], "links": [{"source": "a\u001b[2J", "target": "b"}]}""");
        (string, string)[] settings = [("GRAPH", graph), ("TOOL", Congest.Tool.Program.Location), ("TERM", "dumb")];
        foreach (var option in (string[])["--out", "--trace"])
        {
            var line = $"dotnet \"$TOOL\" run bfs \"$GRAPH\" {option} /dev/stdout";

            // This program gives a command a terminal of its own.
            var shown = Child.Run("sh", ["-c", "script --quiet --command \"$0\" /dev/null </dev/null", line], settings).Out;
            Assert.Contains(@"a\u001B[2J,", shown);
            Assert.DoesNotContain("a\e", shown, StringComparison.Ordinal);
            Assert.Contains("a\e[2J,", Child.Run("sh", ["-c", line], settings).Out, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_printed_verdict_spells_out_control_characters_and_keeps_its_lines()
    {
        var verdict = NodeProgram.Broadcast(async node => (await node.NextRound()).Count)
            .CheckOn(GraphClass.Connected)
            .EnsuresAtNodes("a\e[2J", (_, _) => false)
            .Run();
        var own = Console.Out;
        using StringWriter printed = new();
        Console.SetOut(printed);
        verdict.Print();
        Console.SetOut(own);

        Assert.Contains("a\e[2J", verdict.ToString(), StringComparison.Ordinal);
        Assert.Contains(verdict.ToString().Replace("\e", @"\u001B", StringComparison.Ordinal), printed.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_spreadsheets_TRUE_merges_and_a_negative_count_does_not()
    {
        var whole = Congest.Run("sweep", "bfs", "--family", "path", "--n", "3", "--out", folder["s.csv"]);
        var text = File.ReadAllText(folder["s.csv"]);
        Congest Merge(string edited) => Congest.Run("merge", folder.Write("edited.csv", edited));

        Assert.Equal(whole.Out, Merge(text.Replace(",true,", ",TRUE,").ReplaceLineEndings("\r\n")).Out);
        Merge(text.Replace(",true,", ",yes,")).AssertRefused("neither true nor false");
        Merge(text.Replace(",0,true,", ",-1,true,")).AssertRefused("retries is -1, and a count cannot be negative");
        Merge(text.Replace(",path,3,3,2,", ",path,3,3,-2,")).AssertRefused("edges is -2");
    }

    [Fact]
    public void A_shard_that_PowerShell_saved_merges()
    {
        string[] command = ["verify", "corollary-3.6", "--graph", folder.Write("ε≤.txt", "1 2\n2 3\n")];
        foreach (var index in (int[])[1, 2])
        {
            // It decodes the bytes by a code page, and writes UTF-16 with CRLF.
            var decoded = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Congest.Run([.. command, "--shard", $"{index}/2"]).Out));
            File.WriteAllText(folder[$"{index}.json"], decoded.Replace("\n", "\r\n"), Encoding.Unicode);
        }
        var merged = Congest.Run("merge", folder["1.json"], folder["2.json"], "--json");
        Assert.Equal((0, Congest.Run([.. command, "--json"]).Out), (merged.ExitCode, merged.Out));
    }

    [Fact]
    public void An_impossible_coin_is_damage_and_a_possible_one_is_not()
    {
        Congest.Run("errata", "E1", "--corpus", folder.Root);
        Congest Replay(long outcome) => Congest.Run("replay", Edited(
            json =>
            {
                foreach (var coin in json["coins"]!.AsArray().Where(coin => $"{coin!["purpose"]}" == "broadcasts")) coin!["outcome"] = outcome;
            },
            "edited.json"));
        Assert.Equal(0, Replay(0).ExitCode);
        Replay(-1).AssertRefused("damaged counterexample");

        Property property = new("low", trial => trial.AtMost("coin ≥ 1", 1, trial.Draw("coin", 2)));
        Paper paper = new("A toy", [new("lemma-1", "The coin is 1.", _ => [new ExhaustiveEvidence([property], 1) { Walks = [new("coin")] }])]);
        Congest.RunOn(paper, ["verify", "--corpus", folder["toy"]]);
        var saved = File.ReadAllText(Directory.GetFiles(folder["toy"]).Single());
        Congest ReplayToy(int outcome) => Congest.RunOn(paper, ["replay", folder.Write("toy.json", saved.Replace("\"outcome\": 0", $"\"outcome\": {outcome}"))]);
        Assert.Equal((1, 0), (ReplayToy(0).ExitCode, ReplayToy(1).ExitCode));

        // The first release could save -1 for a choice that a solver left open, and such a failure still comes back.
        Assert.Equal(1, ReplayToy(-1).ExitCode);
        ReplayToy(2).AssertRefused("has the outcome 2, and its draw gives 0 to 1");
    }

    [UnixFact]
    public void A_closed_pipe_ends_a_trace()
    {
        const string Script = "dotnet \"$0\" run flood cycle:50 --rounds 20000 --trace /dev/stdout | head -n 1; exit ${PIPESTATUS[0]}";
        var result = Child.Run("bash", ["-c", Script, Congest.Tool.Program.Location]);
        Assert.Equal((2, "round,from,to,stage,bits,payload\n"), (result.ExitCode, result.Out));
        Assert.Contains("Cannot write /dev/stdout: Broken pipe", result.Error);
    }

    [Fact]
    public void A_write_clears_away_the_drafts_of_killed_runs_and_nothing_else()
    {
        string Aged(string name, int hours)
        {
            File.SetLastWriteTimeUtc(folder.Write(name, "half"), DateTime.UtcNow.AddHours(-hours));
            return folder[name];
        }

        string Draft(int hours) => Aged($".congest-{Guid.NewGuid():N}.tmp", hours);
        string[] files = [Draft(2), Draft(0), Draft(2), Aged(".congest-mine.tmp", 2)];
        using var inUse = new FileStream(files[2], FileMode.Open, FileAccess.Write, FileShare.Delete);
        AtomicFile.WriteText(folder["out.txt"], "whole");
        Assert.Equal([false, true, true, true], files.Select(File.Exists));
    }

    [Theory]
    [InlineData("run bfs regular:125000,8")]
    [InlineData("run mis regular:56000,8")]
    [InlineData("run ldc regular:150000,8")]
    [InlineData("run flood regular:56000,8 --method tradeoff")]
    [InlineData("run hierarchy path:31000 --eps 1/100")]
    public void A_run_that_cannot_fit_is_refused_with_an_estimate(string command)
    {
        var result = InLittleMemory(command.Split(' '));
        result.AssertRefused("and only 128 MB is available");
        Assert.Contains("nodes needs about", result.Error);
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("run bfs regular:87500,8")]
    [InlineData("run mis regular:15000,8")]
    [InlineData("run hierarchy path:10000 --eps 1/100")]
    public void A_run_that_fits_is_not_refused(string command) => Assert.Equal(0, InLittleMemory(command.Split(' ')).ExitCode);

    [Fact]
    public void A_sweep_names_the_run_that_ran_out_of_memory() =>
        Congest.RunOn(Toy(Greedy), ["sweep", "toy", "--family", "path", "--n", "4", "--out", folder["s.csv"]])
            .AssertRefused("greedy on path with n = 4, seed 1 does not fit in the ");

    [Fact]
    public void A_run_that_runs_out_of_memory_is_named_and_its_JSON_keeps_the_runs_before_it()
    {
        string[] command = ["run", "toy", "path:4", "--method", "all"];
        var paper = Toy(Acting("modest", () => { }), Greedy);
        Congest.RunOn(paper, ["run", "toy", "path:4", "--method", "greedy"]).AssertRefused("The greedy run does not fit in the ");

        var result = Congest.RunOn(paper, [.. command, "--json"]);
        var runs = result.Json["runs"]!.AsArray();
        Assert.Equal((2, false), (result.ExitCode, (bool)result.Json["verified"]!));
        Assert.Equal([("modest", true, ""), ("greedy", false, "memory")], runs.Select(run => ($"{run!["method"]}", (bool)run["verified"]!, $"{run["failure"]}")));
        Assert.Null(runs[1]!["stoppedInRound"]);
    }

    [Theory]
    [InlineData("greedy", 2, "The greedy run does not fit")]
    [InlineData("broken", 1, "a slip of the pen")]
    public void The_runs_before_one_that_stops_are_printed_with_a_verdict_on_them_alone(string last, int exitCode, string cause)
    {
        var stopping = last == "greedy" ? Greedy : Acting(last, () => throw new InvalidOperationException(cause));
        var result = Congest.RunOn(Toy(Acting("first", () => { }), Acting("second", () => { }), stopping), ["run", "toy", "path:4", "--method", "all"]);

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(cause, result.Error);
        Assert.EndsWith("Verified for first, second: fine.\n", result.Out);
        Assert.DoesNotContain(last, result.Out);
    }

    [Fact]
    public void All_methods_are_refused_before_the_first_runs_if_a_later_one_cannot_fit()
    {
        var turns = 0;
        Method<int> huge = new("huge", (_, _) => throw new InputException("This run needs about 1 TB of memory."));
        var paper = Toy(Acting("modest", () => turns++), huge);
        Congest.RunOn(paper, ["run", "toy", "path:4", "--method", "all"]).AssertRefused("needs about 1 TB");
        Assert.Equal(0, turns);

        Assert.Equal(0, Congest.RunOn(paper, ["run", "toy", "path:4"]).ExitCode);
        Assert.Equal(4, turns);
    }

    [Fact]
    public void A_long_run_shows_its_method_its_round_and_the_nodes_still_running()
    {
        using WatchedWriter error = new();
        var paper = Toy(Acting("slow", () => error.FirstText.Wait(TimeSpan.FromMinutes(5))));
        Terminal terminal = new(Congest.Tool, TextWriter.Null, error, () => Stream.Null) { IsInteractive = true };

        Assert.Equal(0, paper.RunCommands(["run", "toy", "path:4"], terminal));
        Assert.Matches(@"^\r\e\[Kslow: round 7, 4 of 4 nodes still running \(\d+ s\)", error.ToString());
        Assert.EndsWith("\r\e[K", error.ToString());
    }

    [Fact]
    public void A_console_with_another_code_page_is_switched_to_UTF8_with_no_byte_order_mark()
    {
        var own = Console.OutputEncoding;
        Console.OutputEncoding = Encoding.Latin1;
        TerminalText.UseUtf8UntilExit();
        var chosen = Console.OutputEncoding;
        Console.OutputEncoding = own;

        Assert.Equal(Encoding.UTF8.GetBytes("ε ≤"), chosen.GetBytes("ε ≤"));
        Assert.Empty(chosen.GetPreamble());
    }

    private static Method<int> Greedy => Acting("greedy", () => throw new InsufficientMemoryException());

    /// <summary>A method whose nodes each do one thing, in round 7.</summary>
    private static Method<int> Acting(string name, Action act) => new(name, new BroadcastProgram<int>(async node =>
    {
        await node.SleepUntil(7);
        act();
        return 0;
    }));

    private static Paper Toy(params Method<int>[] methods) =>
        new("A toy", []) { Problems = [new Problem<int>("toy", "does nothing") { Methods = methods, Judge = (_, _) => new("fine", holds: true) }] };

    private static Congest InLittleMemory(string[] arguments) =>
        Child.Run("dotnet", [Congest.Tool.Program.Location, .. arguments], ("DOTNET_GCHeapHardLimit", "0x8000000"));

    private string Edited(Action<JsonNode> edit, string name)
    {
        var json = JsonNode.Parse(File.ReadAllText(folder["E1.json"]))!;
        edit(json);
        return folder.Write(name, json.ToJsonString());
    }

    private sealed class WatchedWriter : StringWriter
    {
        private readonly TaskCompletionSource written = new();

        public Task FirstText => written.Task;

        public override void Write(string? value)
        {
            base.Write(value);
            written.TrySetResult();
        }
    }
}
