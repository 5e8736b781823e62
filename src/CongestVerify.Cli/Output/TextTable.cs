using System.Globalization;

namespace CongestVerify.Cli;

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

    public void WriteTo(TextWriter writer)
    {
        int[] widths = [.. headings.Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (var row in rows)
            writer.WriteLine(string.Join("  ", row.Select((cell, column) => isNumeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]))).TrimEnd());
    }

    private static string Format(object? cell) => cell switch
    {
        int or long => ((IFormattable)cell).ToString("N0", CultureInfo.InvariantCulture),
        double value => value.ToString("N2", CultureInfo.InvariantCulture),
        _ => cell?.ToString() ?? "",
    };
}
