namespace CongestVerify;

/// <summary>Reads graph files. The format is recognised from the contents, and any file may be gzipped.</summary>
public static class GraphFile
{
    /// <summary>The file's graph, or the first if it holds several.</summary>
    /// <param name="path">The file.</param>
    /// <param name="directed">Whether the edges are arcs; by default, what the file says.</param>
    /// <exception cref="InputException">The file is missing or broken. The message gives the line and the cause.</exception>
    public static Graph Read(string path, bool? directed = null) => GraphSource.Read(path, new() { Directed = directed }).Graph;

    /// <summary>Every graph in the file, each read when it is asked for.</summary>
    /// <exception cref="InputException">The file is missing or broken. The message gives the line and the cause.</exception>
    public static IEnumerable<Graph> ReadAll(string path) => GraphSource.ReadAll(path, new()).Select(document => document.Graph);
}
