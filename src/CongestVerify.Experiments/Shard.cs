using System.Globalization;

namespace CongestVerify.Experiments;

/// <summary>One of several parts of some work, counting from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MostShards = 100_000;

    public static Shard Whole { get; } = new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
        && index >= 1 && index <= count && count <= MostShards
            ? new(index, count)
            : throw new InputException($"--shard {text}: give I/N with I from 1 to N, as in 2/8, and N at most {MostShards}.");

    public override string ToString() => $"{Index}/{Count}";
}
