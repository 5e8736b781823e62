// Builds the instructor's check with each submission, and runs it in a process of its own with a time limit.
// Run it as: dotnet run examples/grading/grade.cs [SECONDS]. A process is no sandbox: run strangers' code in a container.
using System.Diagnostics;
using System.Text.RegularExpressions;

var here = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var limit = TimeSpan.FromSeconds(args is [var seconds] ? int.Parse(seconds) : 20);
foreach (var submission in Directory.GetFiles(Path.Join(here, "submissions"), "*.cs").Order())
    Console.WriteLine($"{Path.GetFileNameWithoutExtension(submission),-17}{Grade(submission)}");

string Grade(string submission)
{
    var folder = Path.Join(here, "assignment", "bin", Path.GetFileNameWithoutExtension(submission));
    var build = Dotnet(TimeSpan.FromMinutes(10), "build", Path.Join(here, "assignment"), $"-p:Submission={submission}", "-o", folder, "--no-incremental");
    if (build.ExitCode != 0) return $"rejected   {Regex.Match(build.Output, @"error (.*?)( \(http| \[|$)", RegexOptions.Multiline).Groups[1]}";

    var run = Dotnet(limit, Path.Join(folder, "Assignment.dll"));
    File.WriteAllText(Path.Join(folder, "feedback.txt"), run.Output);
    return run.ExitCode switch
    {
        null => "timed out",
        0 when run.Output.StartsWith("HOLDS") => "passed",
        _ => $"failed     {Regex.Match(run.Output, "Violation: +(.*)").Groups[1]}",
    };
}

static (int? ExitCode, string Output) Dotnet(TimeSpan limit, params string[] arguments)
{
    using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
    var output = process.StandardOutput.ReadToEndAsync();
    if (process.WaitForExit(limit)) return (process.ExitCode, output.Result);
    process.Kill(entireProcessTree: true);
    return (null, "");
}
