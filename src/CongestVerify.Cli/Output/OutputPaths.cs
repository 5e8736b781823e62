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

    /// <summary>Makes the folder that an option names, if it names one.</summary>
    public static void RequireFolder(string option, string? folder)
    {
        if (folder is null) return;
        if (folder.Length == 0) throw new InputException($"{option} needs a folder, and the name is empty.");
        if (File.Exists(folder)) throw new InputException($"{option} needs a folder, and \"{folder}\" is a file.");
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{option} needs a folder, and \"{folder}\" cannot be one: {failure.Message}", failure);
        }
    }
}
