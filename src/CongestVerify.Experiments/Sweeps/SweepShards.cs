namespace CongestVerify.Experiments;

/// <summary>Joins the files of one sweep's shards.</summary>
internal static class SweepShards
{
    /// <summary>The rows of a shard that ran to its end.</summary>
    /// <exception cref="InputException">The text is no sweep's, or rows are missing.</exception>
    public static List<SweepRow> ReadWhole(string text, string source)
    {
        const string Advice = "Run its command again to finish it.";
        var rows = SweepCsv.Parse(text, source);
        if (rows.Count == 0) throw new InputException($"{source} is cut off: it holds no run. {Advice}");
        var (shard, owned) = (rows[0].Heading.Shard, rows[0].Heading.CountOwned());
        if (rows.Count < owned)
            throw new InputException($"{source} (shard {shard}) is cut off: it holds {rows.Count} of its {owned} runs. {Advice}");
        return text.EndsWith('\n') ? rows : throw new InputException($"{source} (shard {shard}) is cut off in its last line. {Advice}");
    }

    /// <summary>Refuses to let a merged sweep replace a file that holds anything but rows of that same sweep.</summary>
    public static void RequireReplaceable(string path, string sweep)
    {
        if (TextFile.AtStake(path) is not { } text) return;
        if (!SweepCsv.IsSweep(text) || SweepCsv.Parse(text, path).Exists(row => row.Heading.Sweep != sweep))
            throw new InputException($"{path} holds something other than this sweep. It was left as it is: name another --out, or delete it.");
    }

    /// <summary>The rows that the unsharded sweep would have given.</summary>
    /// <exception cref="InputException">A shard is missing, repeated, cut off or foreign.</exception>
    public static List<SweepRow> Merge(IReadOnlyList<(string Source, string Text)> files)
    {
        var shards = files.Select(file => (file.Source, Rows: ReadWhole(file.Text, file.Source))).ToList();
        SweepHeading Whole(List<SweepRow> rows) => rows[0].Heading with { Shard = new(1, rows[0].Heading.Shard.Count) };

        // The majority says which sweep is meant, so that the odd file is the one named.
        var (model, modelRows) = shards.GroupBy(shard => Whole(shard.Rows)).MaxBy(group => group.Count())!.First();
        var whole = Whole(modelRows);
        Dictionary<int, string> sources = [];
        foreach (var (source, rows) in shards)
        {
            var heading = rows[0].Heading;
            if (Whole(rows) != whole)
            {
                throw new InputException(heading.Sweep == whole.Sweep
                    ? $"{source} is foreign: it is shard {heading.Shard}, and {model} is one of {whole.Shard.Count}."
                    : $"{source} is foreign: it comes from a different sweep than {model}.");
            }
            if (!sources.TryAdd(heading.Shard.Index, source))
                throw new InputException($"Shard {heading.Shard} is repeated: {sources[heading.Shard.Index]} and {source} both hold it.");
        }

        Shard[] missing = [.. Enumerable.Range(1, whole.Shard.Count).Except(sources.Keys).Select(index => new Shard(index, whole.Shard.Count))];
        if (missing.Length > 0)
            throw new InputException(missing is [var one] ? $"Shard {one} is missing." : $"Shards {string.Join(", ", missing)} are missing.");
        var merged = whole with { Shard = Shard.Whole };
        return [.. shards.SelectMany(shard => shard.Rows).OrderBy(row => row.Point.Number).Select(row => row with { Heading = merged })];
    }
}
