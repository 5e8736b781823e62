using System.CommandLine;
using CongestVerify.Commands;
using CongestVerify.Experiments;
using CongestVerify.Tests.Solving;

namespace CongestVerify.Tests.Experiments;

/// <summary>What is asked of Slurm, against a stand-in. <c>./build.sh test-slurm</c> runs the scripts on a real one.</summary>
public sealed class SlurmTests : IDisposable
{
    private const string Sweep = "sweep bfs --family path --n 3,4,5,6", TimedOut = "Socket timed out on send/recv operation";

    private readonly ScratchFolder folder = new();
    private readonly List<string> submitted = [];
    private readonly Queue<string> queueListings = [];
    private Action whenSubmitted = () => { }, whenPaused = () => { };
    private string answerEnd = "";
    private string? configuration;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_sweep_is_an_array_and_a_dependent_merge_with_the_users_options()
    {
        var result = Submit(["--sbatch=--time=5 -c 2", "--sbatch", "--account=lab", "--", .. Sweep.Split(' '), $"--out={folder["it's.csv"]}", "--report", folder["r.html"]]);

        Assert.Contains("Submitted shards 1-4 of 4 as job array 101", result.Out);
        Assert.Equal(
            [
                "--parsable --job-name=congest-sweep --output=JOB/shard-%a.log --time=5 -c 2 --account=lab --array=1-4 JOB/shard.sh",
                "--parsable --job-name=congest-merge --output=JOB/merge-job.log --time=5 -c 2 --account=lab --dependency=afterany:101 JOB/merge.sh",
            ],
            submitted);
        Assert.EndsWith($"{Sweep} --shard \"$SLURM_ARRAY_TASK_ID/4\" --out JOB/shard-\"$SLURM_ARRAY_TASK_ID\".csv\n", Script("shard.sh"));
        Assert.Contains($"merge --out '{folder.Root}/it'\\''s.csv' --report {folder["r.html"]} JOB/shard-*.csv ", Script("merge.sh"));
    }

    [UnixFact]
    public void The_merge_waits_for_a_shard_that_shows_late()
    {
        SubmitSweep();
        foreach (var shard in (int[])[1, 2, 3, 4]) RunShard(shard);
        File.Move(folder["job/shard-3.csv"], folder["late.csv"]);

        // The script's pause is what makes the shard show.
        const string Script = """job=$1 late=$2; sleep() { mv "$late" "$job/shard-3.csv"; }; source "$job/merge.sh" """;
        Child.Run("bash", ["-c", Script, "bash", folder["job"], folder["late.csv"]]);
        Assert.Equal("0", File.ReadAllText(folder["job/merge.exit"]).Trim());
        Assert.True(File.Exists(folder["out.csv"]));
    }

    [Fact]
    public void Only_unfinished_shards_are_submitted_again()
    {
        SubmitSweep();
        foreach (var shard in (int[])[1, 2, 4]) RunShard(shard);
        File.Copy(folder["job/shard-1.csv"], folder["job/shard-3.csv"]);
        File.WriteAllText(folder["job/shard-4.csv"], File.ReadAllText(folder["job/shard-4.csv"])[..^5]);

        var again = SubmitSweep("--json").Json;
        Assert.Contains("--array=3-4 ", submitted[2]);
        Assert.Equal(("[3,4]", "103", "104"), (again["unfinished"]!.ToJsonString(), $"{again["arrayJob"]}", $"{again["mergeJob"]}"));

        File.Delete(folder["job/shard-3.csv"]);
        foreach (var shard in (int[])[3, 4]) RunShard(shard);
        Assert.Contains("only the merge is left", SubmitSweep().Out);
        Assert.Equal("--parsable --job-name=congest-merge --output=JOB/merge-job.log JOB/merge.sh", submitted.Skip(4).Single());
    }

    [Fact]
    public void A_verification_keeps_its_counterexamples_in_the_jobs_folder()
    {
        string[] command = ["verify", "corollary-3.6", "--graph", "path:3", "--as-written"];
        Submit(["--dry-run", "--", .. command, "--junit", folder["v.xml"]]);
        Assert.EndsWith($"{string.Join(' ', command)} --shard \"$SLURM_ARRAY_TASK_ID/4\" >JOB/shard-\"$SLURM_ARRAY_TASK_ID\".json\n", Script("shard.sh"));
        Assert.Contains($"merge --junit {folder["v.xml"]} --corpus JOB/counterexamples JOB/shard-*.json ", Script("merge.sh"));

        folder.Write("job/shard-2.json", Congest.Run([.. command, "--shard", "2/4"]).Out);
        folder.Write("job/shard-3.json", "{");
        Assert.Contains("Would submit shards 1,3-4 of 4", Submit(["--dry-run", "--", .. command]).Out);
        Assert.Empty(submitted);
    }

    [Fact]
    public void Shards_of_a_graph_that_has_changed_are_run_again_and_never_merged()
    {
        string[] command = ["verify", "corollary-3.6", "--graph", folder.Write("graph.txt", "1 2\n2 3\n")];
        Assert.Equal("[]", UnfinishedAfterRunning(command));

        folder.Write("graph.txt", "1 2\n2 3\n3 1\n");
        Assert.Equal("[1,2,3,4]", Unfinished(command));
        Assert.Equal(4, Directory.GetFiles(folder["job"], "shard-*.json").Length);
        Submit(["--", .. command]);
        Assert.Empty(Directory.GetFiles(folder["job"], "shard-*.json"));
        Assert.Equal(4, Directory.GetFiles(folder["job"], "shard-*.json.old").Length);
    }

    [Fact]
    public void A_shard_of_another_number_seed_or_corpus_is_run_again()
    {
        string[] command = ["verify", "corollary-3.6", "--graph", "path:3", "--corpus", folder["corpus"]];
        Assert.Equal("[]", UnfinishedAfterRunning(command));
        File.Copy(folder["job/shard-1.json"], folder["job/shard-2.json"], overwrite: true);
        folder.Write("job/shard-4.json", Congest.Run([.. command, "--seed", "2", "--shard", "4/4"]).Out);
        Assert.Equal("[2,4]", Unfinished(command));

        Congest.Run("errata", "E1", "--corpus", folder["corpus"]);
        Assert.Equal("[1,2,3,4]", Unfinished(command));
        Assert.Equal("[]", UnfinishedAfterRunning(command));
    }

    [Fact]
    public void A_shard_that_its_budget_cut_short_is_run_again() =>
        Assert.Equal("[1,2,3,4]", UnfinishedAfterRunning(["verify", "lemma-2.4", "--budget", "0.0001"]));

    [Fact]
    public void Jobs_in_the_queue_are_not_submitted_twice()
    {
        SubmitSweep();
        queueListings.Enqueue("7\n102\n");
        Assert.EndsWith("scancel 102", Assert.Throws<InputException>(() => SubmitSweep()).Message);
        Assert.Equal(2, submitted.Count);
    }

    [Fact]
    public void Waiting_gives_the_merges_output_and_exit_code()
    {
        queueListings.Enqueue("102\n");
        whenSubmitted = () =>
            _ = (folder.Write("job/merge.exit", "1\n"), folder.Write("job/result.txt", "refuted\n"), folder.Write("job/merge.log", ""));
        Assert.Equal((1, "refuted\n"), SubmitSweep("--wait") is var result ? (result.ExitCode, result.Out) : default);

        // The earlier merge's verdict must not pass for that of one that was cancelled.
        whenSubmitted = () => { };
        var cancelled = SubmitSweep("--wait");
        Assert.Equal((3, ""), (cancelled.ExitCode, cancelled.Out));
        Assert.Contains("Not finished: shard 1-4", cancelled.Error);
    }

    [Fact]
    public void Jobs_on_another_cluster_are_looked_for_there()
    {
        answerEnd = ";other";
        queueListings.Enqueue("CLUSTER: other\n101\n102\n");
        queueListings.Enqueue("CLUSTER: other\n102\n");
        whenSubmitted = FinishMerge;
        Assert.Equal(0, SubmitSweep("--wait", "--sbatch=--clusters=near,other").ExitCode);
        Assert.Empty(queueListings);
        Assert.Contains("--clusters=near,other --clusters=other --dependency=afterany:101", submitted[1]);

        queueListings.Enqueue("CLUSTER: other\n102\n");
        Assert.EndsWith("scancel --clusters=other 102", Assert.Throws<InputException>(() => SubmitSweep()).Message);
        Assert.Equal(2, submitted.Count);
    }

    [Fact]
    public void A_wait_outlasts_a_few_timeouts_but_not_a_dead_controller()
    {
        whenSubmitted = FinishMerge;
        foreach (var listing in (string[])[TimedOut, "102\n", TimedOut, TimedOut, "102\n"]) queueListings.Enqueue(listing);
        var patient = SubmitSweep("--wait");
        Assert.Equal((0, "merged\n", 0), (patient.ExitCode, patient.Out, queueListings.Count));

        foreach (var listing in Enumerable.Repeat(TimedOut, 100).Prepend("")) queueListings.Enqueue(listing);
        var lost = SubmitSweep("--wait");
        Assert.Equal((3, ""), (lost.ExitCode, lost.Out));
        Assert.Contains("The jobs may still be running", lost.Error);
    }

    [Fact]
    public void A_result_that_shows_late_is_awaited()
    {
        var pauses = 0;
        whenSubmitted = () => folder.Write("job/merge.exit", "0\n");
        whenPaused = () =>
        {
            if (++pauses == 45) FinishMerge();
        };
        var result = SubmitSweep("--wait");
        Assert.Equal((0, "merged\n"), (result.ExitCode, result.Out));
    }

    [Fact]
    public void More_shards_than_an_array_holds_are_refused()
    {
        Congest DryRun() => Submit(["--dry-run", "--", "verify", "corollary-3.6"], shards: 1001);
        Assert.Contains("at most 1000 tasks", Assert.Throws<InputException>(DryRun).Message);
        configuration = "MailProg                = /bin/mail\nMaxArraySize            = 1002\n";
        Assert.Contains("Would submit shards 1-1001", DryRun().Out);
    }

    [Theory]
    [InlineData("--clusters=large")]
    [InlineData("-M large")]
    [InlineData("-Mlarge,small")]
    public void The_largest_array_is_that_of_the_cluster_that_gets_the_jobs(string option) => Assert.Contains(
        "Would submit shards 1-1001", Submit(["--dry-run", $"--sbatch={option}", "--", "verify", "corollary-3.6"], shards: 1001).Out);

    [UnixFact]
    public void A_users_filters_do_not_hide_queued_jobs()
    {
        Directory.CreateDirectory(folder["bin"]);
        folder.Write("bin/sbatch", "#!/bin/sh\necho 77\n");
        folder.Write("bin/squeue", "#!/bin/sh\n[ -n \"$SQUEUE_PARTITION$SLURM_CLUSTERS\" ] || echo 77\n");
        Solving.Child.Run("chmod", ["+x", folder["bin/sbatch"], folder["bin/squeue"]]);
        Congest Again() => Solving.Child.Run(
            "dotnet",
            [Congest.Tool.Program.Location, "slurm", "--shards", "2", "--dir", folder["job"], "--", .. Sweep.Split(' '), "--out", folder["out.csv"]],
            ("PATH", $"{folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}"), ("SQUEUE_PARTITION", "gpu"), ("SLURM_CLUSTERS", "far"));
        Assert.Equal(0, Again().ExitCode);
        Again().AssertRefused("still in the queue");
    }

    [Theory]
    [InlineData("--shards 0 -- verify", "--shards takes")]
    [InlineData("--shards 2 -- run apsp path:3", "runs sweep or verify")]
    [InlineData("--shards 2 -- sweep bfs --family path --n 3,4", "--out")]
    [InlineData("--shards 2 -- verify --level deeper", "no level \"deeper\"")]
    [InlineData("--shards 2 -- verify --shard 1/2", "Leave --shard out")]
    [InlineData("--shards 2 -- verify --graph -", "cannot share standard input")]
    [InlineData("--shards 2 -- verify --graph nosuch.txt", "no file 'nosuch.txt'")]
    [InlineData("--shards 2 -- verify --graph cycle:2", "at least 3 nodes")]
    [InlineData("--shards 2 -- verify --corpus ROOT/notes", "--corpus needs a folder")]
    [InlineData("--shards 2 -- verify --out ROOT/notes", "other than a verification's result")]
    [InlineData("--shards 2 -- verify --out ROOT/new --junit ROOT/new", "named twice")]
    [InlineData("--shards 2 -- sweep bfs --family path --n 3,4 --source zz --out ROOT/new", "--source zz")]
    [InlineData("--shards 2 --sbatch=--array=1-9 -- verify", "sets the array")]
    public void A_bad_command_is_refused_before_it_is_queued(string arguments, string cause)
    {
        folder.Write("notes", "mine");
        Congest.Run(["slurm", "--dry-run", "--dir", folder["job"], .. arguments.Split(' ').Select(word => word.Replace("ROOT", folder.Root))]).AssertRefused(cause);
        Assert.False(Directory.Exists(folder["job"]));
    }

    [Fact]
    public void A_folder_serves_one_command()
    {
        Congest DryRun(string dir) => Congest.Run("slurm", "--dry-run", "--dir", dir, "--shards", "4", "--", "verify");
        SubmitSweep();
        DryRun(folder["job"]).AssertRefused("belongs to a job with another command");
        DryRun(folder.Root).AssertRefused("holds other files");
        DryRun(folder["job/shard.sh"]).AssertRefused("cannot be the job's folder");
        folder.Write("job/job.json", "[]");
        DryRun(folder["job"]).AssertRefused("not a job that this release can read");
    }

    [Fact]
    public void Failures_of_Slurms_own_commands_are_passed_on()
    {
        static string Refusal(Action act) => Assert.Throws<InputException>(act).Message;
        Assert.Contains("gave no job ID", Refusal(() => new Slurm((_, _) => "maybe later").Submit([])));
        Assert.Contains("cannot be started", Refusal(() => Slurm.RunProgram(folder["absent"], [])));
        Assert.Equal("sh failed: no such partition", Refusal(() => Slurm.RunProgram("sh", ["-c", "echo no such partition >&2; exit 1"])));
        Assert.Equal("7\n", Slurm.RunProgram("sh", ["-c", "echo 7"]));
    }

    private void FinishMerge() =>
        _ = (folder.Write("job/merge.exit", "0\n"), folder.Write("job/result.txt", "merged\n"), folder.Write("job/merge.log", ""));

    private string Script(string name) => File.ReadAllText(folder[$"job/{name}"]).Replace(folder["job"], "JOB");

    private string Unfinished(string[] command) => Submit(["--dry-run", "--json", "--", .. command]).Json["unfinished"]!.ToJsonString();

    private string UnfinishedAfterRunning(string[] command)
    {
        Unfinished(command);
        for (var index = 1; index <= 4; index++) folder.Write($"job/shard-{index}.json", Congest.Run([.. command, "--shard", $"{index}/4"]).Out);
        return Unfinished(command);
    }

    private void RunShard(int index) => Congest.Run([.. Sweep.Split(' '), "--shard", $"{index}/4", "--out", folder[$"job/shard-{index}.csv"]]);

    private Congest SubmitSweep(params string[] options) => Submit([.. options, "--", .. Sweep.Split(' '), "--out", folder["out.csv"]]);

    private Congest Submit(string[] arguments, int shards = 4)
    {
        Slurm slurm = new(StandIn) { Pause = _ => whenPaused() };
        using StringWriter output = new(), error = new();
        Command command = new SlurmCommand(new(Congest.Tool, output, error, () => Stream.Null), Specs.ApspPaper.Value, slurm);
        var exitCode = command.Parse(["--shards", $"{shards}", "--dir", folder["job"], .. arguments])
            .Invoke(new() { EnableDefaultExceptionHandler = false });
        return new(exitCode, output.ToString(), error.ToString());
    }

    private string StandIn(string program, IReadOnlyList<string> arguments)
    {
        if (program == "scontrol" && arguments.Contains("--clusters=large")) return "MaxArraySize = 5001";
        if (program == "scontrol") return configuration ?? throw new InputException("scontrol cannot be started.");
        if (program == "squeue")
        {
            if (answerEnd.Length > 0 && !arguments.Contains($"--clusters={answerEnd[1..]}")) return "";
            if (!queueListings.TryDequeue(out var listing)) return "";
            return listing == TimedOut ? throw new InputException($"squeue failed: {TimedOut}") : listing;
        }
        submitted.Add(string.Join(' ', arguments).Replace(folder["job"], "JOB"));
        whenSubmitted();
        return $"A notice from the site\n{100 + submitted.Count}{answerEnd}\n";
    }
}
