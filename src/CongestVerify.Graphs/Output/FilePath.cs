namespace CongestVerify;

/// <summary>Tells which file a name stands for.</summary>
internal static class FilePath
{
    private const int MostLinks = 40;

    /// <summary>Whether it names a stream, such as <c>/dev/stdout</c>, where a write replaces nothing.</summary>
    public static bool IsDevice(string path) =>
        Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && (folder is "/dev" or "/dev/fd" or "/dev/pts" || folder.StartsWith("/proc/", StringComparison.Ordinal));

    /// <summary>Where a write to the path lands.</summary>
    public static string Target(string path) => IsDevice(path) ? Path.GetFullPath(path) : Resolve(path);

    /// <summary>The full path with every symbolic link followed, in its folders too. The file need not exist.</summary>
    public static string Resolve(string path)
    {
        var links = 0;
        return Walk("", Path.GetFullPath(path));

        string Walk(string folder, string rest)
        {
            var root = Path.GetPathRoot(rest) ?? "";
            var reached = root.Length > 0 ? root : folder;
            foreach (var name in rest[root.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
            {
                var next = Path.GetFullPath(name, reached);
                reached = new FileInfo(next).LinkTarget is { } target && links++ < MostLinks ? Walk(reached, target) : next;
            }
            return reached;
        }
    }
}
