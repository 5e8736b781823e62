using System.Text;
using System.Text.Json.Nodes;
using CongestVerify.Cli;

namespace CongestVerify.Tests;

/// <summary>One run of the command line, inside the test's process.</summary>
internal sealed record Congest(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static Congest Run(params string[] args) => RunWithInput("", args);

    public static Congest RunWithInput(string input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var exitCode = App.Run(args, new(output, TextWriter.Synchronized(error), () => new MemoryStream(Encoding.UTF8.GetBytes(input))));
        return new(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit code 2, no result, and a message with these words and no stack trace.</summary>
    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (ExitCode, Out));
        Assert.Contains(cause, Error);
        Assert.DoesNotContain("   at ", Error);
    }
}
