using System.Security.Cryptography;
using System.Text;

namespace CongestVerify.Reports;

/// <summary>A page that is being written, with its figures. It is one file that needs no network and no server.</summary>
internal sealed class Report(string title, string summary)
{
    public const string Format = "congest-report 1";

    private readonly List<Markup> blocks = [];
    private readonly List<Figure> figures = [];

    public IReadOnlyList<Figure> Figures => figures;

    public void Add(Markup block) => blocks.Add(block);

    public void Heading(string text) => Add($"<h2>{text}</h2>");

    public void Subheading(string text) => Add($"<h3>{text}</h3>");

    public void Paragraph(string text) => Add($"<p>{text}</p>");

    public void Show(Figure? figure)
    {
        if (figure is not null) Add(Keep(figure));
    }

    /// <summary>Counts a figure among the report's under a name of its own, and gives the markup that shows it.</summary>
    public Markup Keep(Figure figure)
    {
        var name = figure.Name;
        for (var repeat = 2; figures.Exists(other => other.Name == name); repeat++) name = $"{figure.Name}-{repeat}";
        figures.Add(figure with { Name = name });
        return $"""<figure data-name="{name}">{figure.Svg}</figure>""";
    }

    public string ToHtml()
    {
        // The policy lets the browser run this one script and fetch nothing, whatever else the page may come to hold.
        var script = Resource("report.js");
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-{hash}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="{Format}">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{Markup.Trusted(Resource("report.css"))}</style>
            </head>
            <body>
            <header><p class="product">CongestVerify</p><h1>{title}</h1><p>{summary}</p></header>
            <main>
            {blocks}</main>
            <script>{Markup.Trusted(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
