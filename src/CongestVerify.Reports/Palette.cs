namespace CongestVerify.Reports;

/// <summary>Colours that colour-blind readers can tell apart. No figure relies on colour alone: shape, width or dashes say the same.</summary>
internal static class Palette
{
    public const string Ink = "#1f2328", Muted = "#59636e", Faint = "#c3c9d0", Paper = "#ffffff", Blue = "#0072b2", Alarm = "#d55e00";

    public const string Fonts = "Helvetica, Arial, sans-serif";

    /// <summary>From Okabe and Ito's set, without its vermilion, which is kept for what went wrong.</summary>
    public static IReadOnlyList<string> Clusters { get; } = ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", Blue, "#d9cc2f"];

    public static IReadOnlyList<string> Series { get; } = [Blue, Alarm, "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];

    /// <summary>From light to dark, so that the order shows in grey too.</summary>
    public static IReadOnlyList<string> Loads { get; } = ["#b0cde8", "#7fb0d9", "#478dc4", "#1f63a8", "#0a2f66"];

    /// <summary>The colour mixed with white, as a ground for dark text.</summary>
    public static string Tint(string colour) =>
        "#" + Convert.ToHexStringLower([.. Convert.FromHexString(colour[1..]).Select(channel => (byte)(((2 * channel) + (3 * 255)) / 5))]);
}
