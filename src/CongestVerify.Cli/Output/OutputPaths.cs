using CongestVerify.Experiments;

namespace CongestVerify.Cli;

internal static class OutputPaths
{
    /// <summary>Refuses, before any long work, outputs that cannot be written or that would replace the input or each other.</summary>
    public static void Require(string? input, params ReadOnlySpan<string?> outputs)
    {
        Dictionary<string, string>? nameByFile = null;
        foreach (var path in outputs)
        {
            if (path is null) continue;
            AtomicFile.RequireWritable(path);
            nameByFile ??= Taken(input);
            foreach (var file in Targets(path))
            {
                if (nameByFile.TryAdd(file, path)) continue;
                var alias = nameByFile[file] == path ? "" : $" (also as {nameByFile[file]})";
                throw new InputException($"{path} is named twice{alias}, so one use would overwrite the other.");
            }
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

    // In a linked folder, .NET and the system disagree on where a link's ".." leads, so both places count.
    private static string[] Targets(string path)
    {
        var full = Path.GetFullPath(path);
        if (FilePath.IsDevice(full)) return [full];
        var file = FilePath.Resolve(full);
        var other = new FileInfo(full).LinkTarget is null ? file : FilePath.Resolve(File.ResolveLinkTarget(full, returnFinalTarget: true)!.FullName);
        return other == file ? [file] : [file, other];
    }

    // Standard input may be a redirected file.
    private static Dictionary<string, string> Taken(string? input) =>
        (input == "-" ? "/dev/stdin" : input) is { } path && File.Exists(path) && FilePath.Resolve(path) is var file && !FilePath.IsDevice(file)
            ? new() { [file] = input == "-" ? "standard input" : path }
            : [];
}
