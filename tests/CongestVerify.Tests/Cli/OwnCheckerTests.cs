using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CongestVerify.Checking;
using CongestVerify.Commands;

namespace CongestVerify.Tests;

/// <summary>The commands on someone else's paper speak of that paper and that checker alone.</summary>
public sealed partial class OwnCheckerTests : IDisposable
{
    private const string Command = "dotnet run mine.cs --";

    private static readonly Checker Mine = new("mine", Command, typeof(Checker).Assembly);

    private static readonly BroadcastProgram<long> Greet = NodeProgram.Broadcast<long>(async node =>
    {
        node.Broadcast(node.Id);
        return (await node.NextRound()).Count;
    });

    private static readonly Property Counts = Heard("all neighbours are heard", graph => graph.LinkCount * 2), Lonely = Heard("nobody is heard", _ => 0);

    private static readonly Erratum Silence = new("silence", Grade.Slip, "counting", "Nodes do hear.", "Say so.")
    {
        Searches = [new(Lonely, "heard", Counts, 3, [], _ => new([], []))],
    };

    private static readonly Paper Paper = new(
        "Greetings",
        [
            new("counting", "Nodes hear their neighbours.", _ => [new ExhaustiveEvidence([Counts], 4)])
            {
                Reading = Reading.Repaired,
                Errata = [Silence],
                Literal = new("Nodes hear nothing.", _ => [Silence.Searches[0].Evidence]),
            },
            new("cost", "It costs 2m.", _ => [new MeanEvidence("messages", "path:4", trial => trial.Run(Greet).Cost.Messages, _ => new(0, 6.5))])
            {
                RestsOn = ["counting"],
            },
        ])
    {
        Problems =
        [
            new Problem<long>("degree", "each node learns its degree")
            {
                Methods = [new("greet", Greet)],
                Judge = (run, _) => new("degrees add up", run.Outputs.Sum() == 2 * run.Graph.LinkCount),
            },
        ],
    };

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void No_output_names_our_paper_or_our_tool()
    {
        const string Sweep = "sweep degree --family path --n 3,4,5";
        string[] commands = ["run", "info", "verify", "claims", "errata", "replay", "sweep", "merge", "slurm", "convert"];
        (int ExitCode, string Line)[] session =
        [
            (0, "--help"), .. commands.Select(command => (0, $"{command} --help")),
            (0, "claims"), (0, "claims --markdown"), (0, "claims --json"),
            (0, "run degree path:4 --report @run.html --figures @figures"),
            (0, "verify --details --report @holds.html"), (0, "verify --shard 1/2"),
            (1, "verify --as-written --corpus @found --junit @junit.xml --report @refuted.html --figures @figures"),
            (0, "errata"), (0, "errata --corpus @saved --report @errata.html"), (1, "replay @saved/silence.json --report @replay.html"),
            (0, $"{Sweep} --shard 1/2 --out @1.csv"), (0, $"{Sweep} --shard 2/2 --out @2.csv"), (0, "merge @1.csv @2.csv --report @sweep.html"),
            (0, "slurm --shards 2 --dry-run --dir @job -- verify"),
            (2, "walk"), (2, "verify --levle"), (2, "verify other"), (2, "merge --levle"), (2, "run other path:3"), (2, "errata other"),
            (2, "verify --shard 1/2 --junit @x.xml"), (2, "verify --shard 1/2 --report @x.html"),
            (2, "slurm --shards 2 -- run"), (2, "slurm --shards 2 -- sweep"), (2, "slurm --shards 2 --sbatch=--wrap -- verify"),
        ];
        foreach (var (exitCode, line) in session)
        {
            var run = Run(line);
            Assert.True(run.ExitCode == exitCode, $"{line}\n{run.Out}{run.Error}");
            Assert.Empty(OurWordsIn(line, run.Out + run.Error));
        }
        Assert.Empty(Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).SelectMany(OurWordsInFile));
    }

    [Theory]
    [InlineData("Model", false)]
    [InlineData("Simulator", false)]
    [InlineData("Checking", false)]
    [InlineData("Smt", false)]
    [InlineData("Experiments", false)]
    [InlineData("Reports", false)]
    [InlineData("Commands", false)]
    [InlineData("Xunit", false)]
    [InlineData("Problems", true)]
    public void Only_the_papers_own_code_names_it(string project, bool isThePapers)
    {
        string[] found = [.. Directory.GetFiles(SourcesOf(project), "*", SearchOption.AllDirectories).SelectMany(OurWordsInFile)];
        Assert.True(found.Length > 0 == isThePapers, string.Join('\n', found));
    }

    [Theory]
    [InlineData(Knowledge.None, 4, NetworkModel.Congest, null, "")]
    [InlineData(Knowledge.NodeCount, 12, NetworkModel.Congest, "n and 12 words a message", ", given n and 12 words a message")]
    [InlineData(Knowledge.DiameterBound, 8, NetworkModel.Local, "the exact diameter", ", in broadcast LOCAL, given the exact diameter")]
    public void A_claim_from_a_check_says_what_its_nodes_were_given(Knowledge knows, int words, NetworkModel model, string? given, string terms)
    {
        var check = NodeProgram.Broadcast(async node => (await node.NextRound()).Count, knows).In(model).CheckOn(GraphClass.Connected).Quickly();
        if (model == NetworkModel.Congest) check = check.WordsPerMessage(words);
        Paper paper = new("A toy", [check.AsClaim("silent", "Nobody sends.")]);
        Congest Verify(params string[] options) => Congest.RunOn(paper, ["verify", .. options]);

        var whole = Verify("--report", folder["page.html"]).Out;
        Assert.Contains($"\nsilent: holds as written{terms}\n", whole);
        Assert.Contains($"as written{terms}</h2>", File.ReadAllText(folder["page.html"]));
        Assert.Equal(given, (string?)Verify("--json").Json["claims"]![0]!["given"]);
        Assert.Equal(whole, Congest.RunOn(paper, ["merge", folder.Write("shard.json", Verify("--shard", "1/1").Out)]).Out);
    }

    [Fact]
    public void Help_and_hints_give_lines_that_start_this_checker()
    {
        Assert.Contains($"Usage:\n  {Command} verify [", Run("verify --help").Out);
        Assert.Matches($"^mine: .* See {Command} --help.\n$", Run("walk").Error);
        var refuted = Run("verify --as-written --corpus @found").Out;
        Assert.Contains($"Replay it with: {Command} replay {Directory.GetFiles(folder["found"]).Single()}\n", refuted);
    }

    [Theory]
    [InlineData("/opt/dotnet", "my paper.cs", "dotnet run 'my paper.cs' --")]
    [InlineData("/opt/dotnet", "-p.cs", "dotnet run ./-p.cs --")]
    [InlineData("/opt/dotnet", null, "dotnet CongestVerify.Commands.dll")]
    [InlineData("mine", null, "./mine")]
    [InlineData("/opt/my tools/mine", null, "'/opt/my tools/mine'")]
    public void A_checker_knows_how_it_was_started(string process, string? source, string command) =>
        Assert.Equal(command, Checker.Of(Mine.Program, Path.GetFullPath(process), source is null ? null : Path.GetFullPath(source)).Command);

    [Fact]
    public void A_file_based_checker_is_copied_for_its_slurm_job()
    {
        Directory.CreateDirectory(folder["cache/runtimes"]);
        folder.Write("cache/runtimes/native", "needed");
        File.Copy(Mine.Program.Location, folder["cache/mine.dll"]);
        var checker = Checker.Of(Assembly.LoadFile(folder["cache/mine.dll"]), folder["cache/mine"], folder["mine.cs"]);

        Assert.Equal(0, Congest.RunOn(Paper, ["slurm", "--shards", "2", "--dry-run", "--dir", folder["job"], "--", "verify"], checker: checker).ExitCode);
        Assert.Contains($"exec dotnet {folder["job/checker/mine.dll"]} verify --shard", File.ReadAllText(folder["job/shard.sh"]));
        Assert.Equal("needed", File.ReadAllText(folder["job/checker/runtimes/native"]));
    }

    [Fact]
    public void An_edited_checker_does_not_take_over_the_shards_of_its_earlier_self()
    {
        Congest DryRun(Type inProgram) => Congest.RunOn(
            Paper, ["slurm", "--shards", "2", "--dry-run", "--dir", folder["job"], "--", "verify"],
            checker: Checker.Of(inProgram.Assembly, "/opt/mine", null));
        Assert.Equal((0, 0), (DryRun(typeof(Checker)).ExitCode, DryRun(typeof(Checker)).ExitCode));
        DryRun(typeof(Paper)).AssertRefused("build of the checker");
    }

    [Fact]
    public void The_locale_changes_no_output()
    {
        var (plain, own) = (Run("verify --details").Out, CultureInfo.CurrentCulture);
        var commas = (CultureInfo)own.Clone();
        (commas.NumberFormat.NumberDecimalSeparator, commas.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = commas;
        try
        {
            Assert.Contains("6.5", plain);
            Assert.Equal(plain, Run("verify --details").Out);
            Assert.Same(commas, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Fact]
    public void A_paper_without_errata_says_so() =>
        Assert.Equal(new(0, "Seed 1: no errata.\n", ""), Congest.RunOn(new("Flawless", []), ["errata", "--report", folder["r.html"]]));

    private static Property Heard(string name, Func<Graph, int> most) =>
        new(name, trial => trial.AtMost("heard", trial.Run(Greet).Outputs.Sum(), most(trial.Graph)));

    private static string SourcesOf(string project, [CallerFilePath] string here = "") =>
        Path.GetFullPath($"../../../src/CongestVerify.{project}", Path.GetDirectoryName(here)!);

    private static IEnumerable<string> OurWordsInFile(string path) => OurWordsIn(path, File.ReadAllText(path));

    private static IEnumerable<string> OurWordsIn(string source, string text) => OurWords().Matches(text).Select(word => $"{source}: {word.Value}");

    /// <summary>Its parameters, algorithms, numbered statements and errata, and the tool's name where it is no name of a format.</summary>
    [GeneratedRegex(@"ε|β|\b(eps|epsilon|beta)\b|--[kw]\b|(?i:apsp|\bldc|\bmpx|baswana|main theorems)|\bF edge|\bE1 to E"
        + @"|(?i:theorem|lemma|corollary|definition)s?[ -]\d+\.\d|(?<![/\w])congest[ :]")]
    private static partial Regex OurWords();

    /// <summary>A word that starts with @ names a file in the test's folder.</summary>
    private Congest Run(string line) =>
        Congest.RunOn(Paper, [.. line.Split(' ').Select(word => word is ['@', .. var name] ? folder[name] : word)], checker: Mine);
}
