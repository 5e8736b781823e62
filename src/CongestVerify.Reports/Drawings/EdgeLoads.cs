namespace CongestVerify.Reports;

/// <summary>The messages that crossed each link in a run, sorted into bands of equal width.</summary>
internal sealed class EdgeLoads
{
    private const int MostLabels = 30;

    private readonly Graph graph;
    private readonly long least, bandWidth;

    public EdgeLoads(Graph graph, Ledger cost)
    {
        this.graph = graph;
        Links = [.. cost.Loads()];
        least = Links.Count == 0 ? 0 : Links.Min(link => link.Load);
        Most = Links.Count == 0 ? 0 : Links.Max(link => link.Load);
        bandWidth = ((Most - least) / Palette.Loads.Count) + 1;
    }

    public IReadOnlyList<(int First, int Second, long Load)> Links { get; }

    public long Most { get; }

    /// <summary>The bands that hold a link, from the lightest.</summary>
    public IEnumerable<(string Range, int Links, Pen Pen)> Bands =>
        from band in Links.CountBy(link => BandOf(link.Load))
        orderby band.Key
        let first = least + (band.Key * bandWidth)
        let last = Math.Min(Most, first + bandWidth - 1)
        select (first == last ? $"{first:N0}" : $"{first:N0} to {last:N0}", band.Value, PenOf(band.Key));

    public Drawing Draw(string title, Spot[] spots) => new(
        title,
        [.. spots.Select((spot, node) => new DrawnNode(graph.NameOf(node), spot, Shape.Plain))],
        [.. Links.OrderBy(link => link.Load).Select(link =>
            new DrawnEdge(link.First, link.Second, PenOf(BandOf(link.Load)), Links.Count <= MostLabels ? $"{link.Load:N0}" : null))],
        [.. Bands.Select(band => new KeyEntry(band.Range, band.Pen))]);

    private int BandOf(long load) => (int)((load - least) / bandWidth);

    private Pen PenOf(int band) => new(Palette.Loads[band], (1 + band) * (Links.Count > 300 ? 0.6 : 1.3));
}
