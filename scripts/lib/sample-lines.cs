// Prints a seeded sample of the indented lines of code in some folders, as Stryker's "file{start..end}" patterns in JSON.
#:property PublishAot=false
using System.Security.Cryptography;
using System.Text;

var (seed, count) = (args[0], int.Parse(args[1]));
List<(string Rank, string Pattern)> lines = [];
foreach (var path in args[2..].SelectMany(folder => Directory.GetFiles(folder, "*.cs")))
{
    var (name, start) = (Path.GetFileName(path), 0);
    foreach (var line in File.ReadAllText(path).Split('\n'))
    {
        var isStatement = line.StartsWith("        ", StringComparison.Ordinal) && line.Trim() is { Length: > 8 } and not ['/', ..];
        var rank = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed} {name} {line}")));
        if (isStatement) lines.Add((rank, $"\"**/{name}{{{start}..{start + line.Length}}}\""));
        start += line.Length + 1;
    }
}
Console.WriteLine(string.Join(", ", lines.Order().Take(count).Select(line => line.Pattern)));
