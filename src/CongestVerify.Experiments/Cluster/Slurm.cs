using System.ComponentModel;
using System.Diagnostics;

namespace CongestVerify.Experiments;

/// <summary>The two Slurm commands that are needed. Neither relies on accounting, which some clusters turn off.</summary>
/// <param name="run">Runs a program and gives its standard output.</param>
internal sealed class Slurm(Func<string, IReadOnlyList<string>, string> run)
{
    public static Slurm Installed { get; } = new(RunProgram);

    /// <summary>Gives the new job's ID.</summary>
    public string Submit(IEnumerable<string> arguments)
    {
        // The last line is the ID and perhaps ";cluster". Some sites print notices before it.
        var answer = run("sbatch", ["--parsable", .. arguments]).Trim();
        var id = answer.Split('\n')[^1].Split(';')[0].Trim();
        return id.Length > 0 && id.All(char.IsAsciiDigit) ? id : throw new InputException($"sbatch gave no job ID. It printed: \"{answer}\".");
    }

    /// <summary>Those of the jobs that are still pending or running.</summary>
    public string[] InQueue(IReadOnlyList<string> jobs)
    {
        if (jobs.Count == 0) return [];
        var listed = run("squeue", ["--noheader", "--all", "--format=%F", $"--user={Environment.UserName}"]);
        return [.. jobs.Intersect(listed.Split('\n', StringSplitOptions.TrimEntries))];
    }

    public static string RunProgram(string program, IReadOnlyList<string> arguments)
    {
        try
        {
            using var process =
                Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var error = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : throw new InputException($"{program} failed: {error.Result.Trim()}");
        }
        catch (Win32Exception failure)
        {
            throw new InputException(
                $"{program} cannot be started. Run this on a machine that submits to Slurm, or add --dry-run to see the scripts.", failure);
        }
    }
}
