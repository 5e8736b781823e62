using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace CongestVerify.Reports;

/// <summary>
/// A piece of HTML or SVG, written as an interpolated string. Every hole that is not itself markup is escaped, so users' text stays text.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup
{
    private readonly StringBuilder text;

    public Markup(int literalLength, int formattedCount) => text = new(literalLength + (8 * formattedCount));

    public static Markup Of(Markup markup) => markup;

    /// <summary>Text that is markup already, and holds nothing of a user's unescaped.</summary>
    public static Markup Trusted(string markup)
    {
        var trusted = new Markup(markup.Length, 0);
        trusted.AppendLiteral(markup);
        return trusted;
    }

    /// <summary>The text with a space for white space, and a visible mark for each character that XML, DOT or TeX cannot hold.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        Rune.IsWhiteSpace(rune) ? " " : Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString()));

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted(Markup? markup) => text.Append(markup?.text);

    public void AppendFormatted(IEnumerable<Markup> lines)
    {
        foreach (var line in lines) text.Append(line.text).Append('\n');
    }

    public void AppendFormatted(string? value) =>
        text.Append(Printable(value ?? "").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;"));

    public void AppendFormatted(long value, string? format = null) => text.Append(value.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(double value, string format = "0.#") => text.Append(value.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => text.ToString();
}
