using System.Globalization;

namespace CongestVerify;

/// <summary>Figures as every output words them.</summary>
internal static class Wording
{
    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Measured ÷ bound. A small ratio takes an exponent, so that it does not pass for 0.</summary>
    public static string Ratio(double ratio) =>
        double.IsFinite(ratio) ? ratio.ToString(ratio is > 0 and < 0.01 ? "0.0e0" : "0.00", CultureInfo.InvariantCulture) : "∞";

    /// <summary>A JSON field's name in words: "maxOwnedEdges" is "maximum owned edges", and "kValue" is "K value".</summary>
    public static string OfField(string name) => SplitAtCapitals(name) is { Count: > 1 } words
        ? string.Join(' ', words.Select(word => word.ToLowerInvariant() switch
        {
            "max" => "maximum",
            "min" => "minimum",
            { Length: 1 } letter => letter.ToUpperInvariant(),
            var plain => plain,
        }))
        : name;

    /// <summary>As in "12 s", "40 min" or "2.5 h".</summary>
    public static string Duration(TimeSpan time) => time switch
    {
        { TotalSeconds: < 100 } => FormattableString.Invariant($"{Math.Ceiling(time.TotalSeconds)} s"),
        { TotalMinutes: < 100 } => FormattableString.Invariant($"{time.TotalMinutes:0} min"),
        _ => FormattableString.Invariant($"{time.TotalHours:0.0} h"),
    };

    /// <summary>The end of a progress line; empty while there is no guess.</summary>
    public static string TimeLeft(TimeSpan? left) => left is { } time ? $", about {Duration(time)} left" : "";

    /// <summary>The time left if the rest goes as the share done did; null while nothing is done.</summary>
    public static TimeSpan? AtThisPace(TimeSpan spent, double share) =>
        share > 0 ? TimeSpan.FromSeconds(Math.Min(int.MaxValue, spent.TotalSeconds * Math.Max(0, 1 - share) / share)) : null;

    // Every run words its result, and loading the library of regular expressions would slow its start.
    private static List<string> SplitAtCapitals(string name)
    {
        List<string> words = [];
        var start = 0;
        for (var i = 1; i < name.Length; i++)
        {
            if (!char.IsAsciiLetterLower(name[i - 1]) || !char.IsAsciiLetterUpper(name[i])) continue;
            words.Add(name[start..i]);
            start = i;
        }
        words.Add(name[start..]);
        return words;
    }
}
