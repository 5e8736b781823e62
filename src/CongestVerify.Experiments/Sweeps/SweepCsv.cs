using System.Globalization;
using CongestVerify.Algorithms;
using nietras.SeparatedValues;

namespace CongestVerify.Experiments;

/// <summary>The stored form of a sweep: a header, then one line a run. Every row says which sweep and shard it belongs to.</summary>
internal static class SweepCsv
{
    public const int FormatVersion = 1;

    private static readonly string[] Columns =
    [
        "schema", "problem", "family", "n", "nodes", "edges", "method", "eps", "epsExact", "range", "options", "seed",
        "rounds", "busyRounds", "messages", "bits", "broadcasts", "maxEdgeCongestion", "maxMessageBits", "bandwidthBits", "retries",
        "verified", "failure", "detail", "result", "sweep", "shard", "shards", "run", "runs",
    ];

    public static string Header { get; } = string.Join(',', Columns) + "\n";

    public static bool IsSweep(string text) => text.StartsWith("schema,problem,", StringComparison.Ordinal);

    public static void Save(string path, IEnumerable<SweepRow> rows) => AtomicFile.WriteText(path, writer => Write(writer, rows));

    public static string Line(SweepRow row)
    {
        using var text = new StringWriter { NewLine = "\n" };
        Write(text, [row]);
        return text.ToString()[Header.Length..];
    }

    /// <summary>
    /// The rows on whole lines, in order of their runs. A last line with no end is what a killed sweep leaves, and is ignored.
    /// </summary>
    public static List<SweepRow> Parse(string text, string source)
    {
        text = text.ReplaceLineEndings("\n");
        if (Header.StartsWith(text, StringComparison.Ordinal)) return [];
        if (!IsSweep(text)) throw new InputException($"{source} is not a sweep's file.");

        SortedDictionary<int, SweepRow> rows = [];
        SweepHeading? heading = null;
        var line = 2;
        try
        {
            using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(text[..(text.LastIndexOf('\n') + 1)]);
            foreach (var cells in reader)
            {
                var named = new Dictionary<string, string>();
                for (var i = 0; i < cells.ColCount; i++) named[reader.Header.ColNames[i]] = cells[i].ToString();
                var row = Read(named, source);
                if (row.Heading != (heading ??= row.Heading))
                    throw new FormatException("it belongs to another sweep or shard than the first row");
                if (!heading.Owns(row.Point.Number)) throw new FormatException($"run {row.Point.Number} is no part of shard {heading.Shard}");
                if (!rows.TryAdd(row.Point.Number, row)) throw new FormatException($"run {row.Point.Number} is there twice");
                line++;
            }
        }
        catch (Exception damage) when (damage is FormatException or InvalidDataException or ArgumentException)
        {
            var cause = damage is FormatException ? damage.Message : "its cells do not match the header";
            throw new InputException($"{source}, line {line} is damaged: {cause}.", damage);
        }
        return [.. rows.Values];
    }

    private static void Write(TextWriter writer, IEnumerable<SweepRow> rows)
    {
        using var csv = new CsvOutput(writer, Columns);
        foreach (var row in rows)
        {
            var (heading, (number, family, size, (method, epsilon), seed), nodes, edges, cost) = row;
            csv.Row(
                FormatVersion, heading.Problem, family, size, nodes, edges, method, epsilon?.Value.ToString("0.#########", CultureInfo.InvariantCulture),
                epsilon?.ToString(), row.Range, heading.Options, seed, cost?.Rounds, cost?.BusyRounds, cost?.Messages, cost?.Bits, cost?.Broadcasts,
                cost?.MaxEdgeCongestion, cost?.MaxMessageBits, cost?.BandwidthBits, cost?.Retries, row.IsVerified ? "true" : "false", row.Failure,
                row.Detail, row.Result, heading.Sweep, heading.Shard.Index, heading.Shard.Count, number, heading.Runs);
        }
    }

    private static SweepRow Read(Dictionary<string, string> cells, string source)
    {
        if (Whole("schema") is not FormatVersion and var version)
            throw new InputException(
                $"{source} has format version {version}, and this release reads version {FormatVersion}. Use a newer release.");
        Fraction? epsilon = Text("epsExact") is not { Length: > 0 } exact ? null
            : Fraction.TryParse(exact, out var fraction) ? fraction : throw new FormatException($"epsExact is \"{exact}\"");
        var failure = Text("failure");
        if ((Text("verified") == "true") != (failure.Length == 0)) throw new FormatException("verified and failure contradict each other");
        if (Count("shard") > Count("shards") || Count("shards") > Count("runs")) throw new FormatException("its shard is out of range");
        var costs = failure is SweepRow.Rare or SweepRow.Stopped ? null : new SweepCosts(
            Whole("rounds"), Whole("busyRounds"), Whole("messages"), Whole("bits"), Whole("broadcasts"), Whole("maxEdgeCongestion"),
            Whole("maxMessageBits"), Whole("bandwidthBits"), Whole("retries"));
        return new(
            new(Text("sweep"), new(Count("shard"), Count("shards")), Count("runs"), Text("problem"), Text("options")),
            new(Count("run"), Text("family"), Count("n"), new(Text("method"), epsilon), Whole("seed")), Whole("nodes"), Whole("edges"), costs)
        {
            Range = Text("range"),
            Result = Text("result"),
            Failure = failure,
            Detail = Text("detail"),
        };

        string Text(string column) => cells.GetValueOrDefault(column) ?? throw new FormatException($"the column {column} is missing");

        long Whole(string column) => long.TryParse(Text(column), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new FormatException($"{column} is \"{Text(column)}\", which is no whole number");

        int Count(string column) =>
            Whole(column) is >= 1 and <= int.MaxValue and var value ? (int)value : throw new FormatException($"{column} is out of range");
    }
}
