using System.Globalization;
using nietras.SeparatedValues;

namespace CongestVerify;

/// <summary>Writes comma-separated rows under a header. No cell can become a spreadsheet formula.</summary>
internal sealed class CsvOutput : IDisposable
{
    private readonly SepWriter writer;

    /// <summary>Writes the header. Disposing leaves <paramref name="target"/> open.</summary>
    public CsvOutput(TextWriter target, params IEnumerable<string> columns)
    {
        writer = Sep.New(',').Writer(options => options with { WriteHeader = false, Escape = true }).To(target, leaveOpen: true);
        Row([.. columns.Select(column => (CsvCell)column)]);
    }

    /// <summary>Writes a file whole or not at all.</summary>
    public static void Write(string path, IEnumerable<string> columns, Action<CsvOutput> writeRows) => AtomicFile.WriteText(path, target =>
    {
        using var csv = new CsvOutput(target, columns);
        writeRows(csv);
    });

    /// <summary>Puts an apostrophe before text that a spreadsheet would evaluate. Numbers, negative ones too, are left alone.</summary>
    public static string AsText(string text) => LooksLikeFormula(text) ? "'" + text : text;

    public void Row(params ReadOnlySpan<CsvCell> cells)
    {
        using var row = writer.NewRow();
        for (var i = 0; i < cells.Length; i++)
        {
            if (cells[i].Number is { } number) row[i].Format(number);
            else row[i].Set(AsText(cells[i].Text ?? ""));
        }
    }

    public void Dispose() => writer.Dispose();

    private static bool LooksLikeFormula(ReadOnlySpan<char> text) => text.TrimStart(' ') switch
    {
        ['=' or '+' or '@' or '\t' or '\r' or '\n', ..] => true,
        ['-', .. var rest] =>
            !(rest is [>= '0' and <= '9', ..] && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)),
        _ => false,
    };
}

/// <summary>A whole number or a text; null of either kind is an empty cell.</summary>
internal readonly record struct CsvCell(long? Number, string? Text)
{
    public static implicit operator CsvCell(long? number) => new(number, null);

    public static implicit operator CsvCell(string? text) => new(null, text);
}
