using System.Diagnostics;

namespace CongestVerify.Tests.Solving;

/// <summary>Runs a process with settings of its own, so that tests running beside it keep theirs.</summary>
internal static class Child
{
    public static Congest Run(string program, string[] arguments, params (string Name, string Value)[] settings)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in settings) start.Environment[name] = value;
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}

/// <summary>A test of what happens on Debian and its relatives.</summary>
internal sealed class AptFactAttribute : FactAttribute
{
    public AptFactAttribute() => Skip = File.Exists("/usr/bin/apt-get") ? null : "This system has no apt.";
}
