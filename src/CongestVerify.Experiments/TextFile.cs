namespace CongestVerify.Experiments;

internal static class TextFile
{
    public static string Read(string path)
    {
        if (path.Length == 0) throw new InputException("The file to read needs a name.");
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path} cannot be read: {failure.Message}", failure);
        }
    }

    /// <summary>The text that writing to the path would destroy; null for a new or empty file, a pipe or a device.</summary>
    public static string? AtStake(string path) =>
        !FilePath.IsDevice(path) && new FileInfo(FilePath.Resolve(path)) is { Exists: true, Length: > 0 } ? Read(path) : null;
}
