namespace CongestVerify.Cli;

internal static class OutputPaths
{
    /// <summary>Refuses, before any long work, outputs that cannot be written or that would replace the input or each other.</summary>
    public static void Require(string? input, params ReadOnlySpan<string?> outputs)
    {
        HashSet<string> taken = File.Exists(input) ? [Path.GetFullPath(input)] : [];
        foreach (var path in outputs)
        {
            if (path is null) continue;
            AtomicFile.RequireWritable(path);
            if (!taken.Add(Path.GetFullPath(path))) throw new InputException($"{path} is named twice, so one use would overwrite the other.");
        }
    }
}
