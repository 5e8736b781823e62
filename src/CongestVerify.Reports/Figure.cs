namespace CongestVerify.Reports;

/// <summary>A plot or a drawing, which a report shows and <c>--figures</c> saves.</summary>
/// <param name="Name">Its file name without an extension.</param>
/// <param name="Svg">An SVG element on its own white ground, which serves inline and as a file.</param>
/// <param name="Drawing">For a drawing, what its DOT and TikZ are written from.</param>
internal sealed record Figure(string Name, Markup Svg, Drawing? Drawing = null)
{
    public const string Format = "congest-figure 1";

    public static Figure Of(string name, Drawing drawing) => new(name, SvgDrawing.Of(drawing), drawing);

    /// <summary>Makes any text safe as a file name, as in <c>gnp-n-0.1</c>.</summary>
    public static string Slug(string text) =>
        string.Join('-', string.Concat(text.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? char.ToLowerInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim('.');

    public static Markup Frame(double width, double height, string title, Markup contents) => $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{Palette.Fonts}" data-format="{Format}">
        <title>{title}</title>
        <rect width="{width}" height="{height}" rx="8" fill="{Palette.Paper}"/>
        {contents}</svg>
        """;

    public IEnumerable<(string FileName, string Text)> Files()
    {
        yield return ($"{Name}.svg", $"{Svg}\n");
        if (Drawing is null) yield break;
        yield return ($"{Name}.dot", DotDrawing.Of(Drawing));
        yield return ($"{Name}.tex", TikzDrawing.Of(Drawing));
    }
}
