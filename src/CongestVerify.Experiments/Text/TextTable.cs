using System.Globalization;

namespace CongestVerify;

/// <summary>A plain table for people. Numbers are grouped in thousands, and a column that holds any is aligned to the right.</summary>
internal sealed class TextTable(params string[] headings)
{
    private readonly List<string[]> rows = [headings];
    private readonly bool[] isNumeric = new bool[headings.Length];

    public void Add(params object?[] cells)
    {
        for (var column = 0; column < cells.Length; column++) isNumeric[column] |= cells[column] is int or long or double;
        rows.Add([.. cells.Select(Format)]);
    }

    public IEnumerable<string> Lines()
    {
        var widths = new int[headings.Length];
        for (var column = 0; column < widths.Length; column++) widths[column] = rows.Max(row => row[column].Length);
        string Pad(string cell, int column) => isNumeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        return rows.Select(row => string.Join("  ", row.Select(Pad)).TrimEnd());
    }

    public void WriteTo(TextWriter writer)
    {
        foreach (var line in Lines()) writer.WriteLine(line);
    }

    private static string Format(object? cell) => cell switch
    {
        int or long => ((IFormattable)cell).ToString("N0", CultureInfo.InvariantCulture),
        double value => value.ToString("N2", CultureInfo.InvariantCulture),
        _ => TerminalText.Visible(cell?.ToString() ?? ""),
    };
}
