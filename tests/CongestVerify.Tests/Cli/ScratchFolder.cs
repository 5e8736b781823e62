namespace CongestVerify.Tests;

/// <summary>A folder that lasts as long as one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("congest-test-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string contents)
    {
        File.WriteAllText(this[name], contents);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
