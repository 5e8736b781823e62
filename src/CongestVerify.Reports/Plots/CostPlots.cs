using CongestVerify.Checking;
using CongestVerify.Experiments;
using CongestVerify.Problems;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Series = CongestVerify.Experiments.Series;

namespace CongestVerify.Reports;

internal static class CostPlots
{
    private const int MostTicks = 8;

    /// <summary>One cost against n on logarithmic axes, a line a method. Null if no cost is above 0.</summary>
    public static Figure? Growth(
        string name, string title, string cost, IReadOnlyList<Series> family, Func<SizeMean, double> costOf, Func<Series, PowerFit?> fitOf)
    {
        var lines = family.Select(series =>
            series.Means.Select(mean => new DataPoint(mean.Nodes, costOf(mean))).Where(point => point is { X: > 0, Y: > 0 }).ToArray()).ToList();
        double[] sizes = [.. lines.SelectMany(line => line).Select(point => point.X).Distinct()];
        if (sizes.Length == 0) return null;

        var plot = Plot.New(title, "Means over the seeds. In brackets, the fitted exponent of n.");
        plot.Axes.Add(Plot.LogAxis(AxisPosition.Bottom, "nodes", sizes, 0.04, sizes.Length <= MostTicks ? sizes : null));
        plot.Axes.Add(Plot.LogAxis(AxisPosition.Left, cost, [.. lines.SelectMany(line => line).Select(point => point.Y)], 0.04));
        plot.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendLineSpacing = 6, LegendSymbolLength = 26 });
        var coloured = 0;
        foreach (var (series, points) in family.Zip(lines))
        {
            var line = Line(series.Variant.Method, series.Variant.IsBaseline ? 0 : coloured++, points);
            line.Title = fitOf(series) is { } fit ? $"{series.Variant} ({fit.Exponent:0.00})" : $"{series.Variant}";
            plot.Series.Add(line);
        }
        return Plot.Export(name, plot);
    }

    /// <summary>
    /// Rounds against messages: a curve through the values of ε, and a mark for each other method. Null if fewer than two have a cost.
    /// </summary>
    public static Figure? Tradeoff(
        string name, string title, string subtitle, IEnumerable<(Variant Variant, double Messages, double Rounds)> costs)
    {
        var points = costs.Where(cost => cost is { Messages: > 0, Rounds: > 0 }).OrderBy(cost => cost.Variant.Epsilon?.Value)
            .Select(cost => (cost.Variant, At: new DataPoint(cost.Messages, cost.Rounds))).ToList();
        if (points.Count < 2) return null;

        var plot = Plot.New(title, subtitle);
        plot.Axes.Add(Plot.LogAxis(AxisPosition.Bottom, "messages", [.. points.Select(point => point.At.X)], 0.14));
        plot.Axes.Add(Plot.LogAxis(AxisPosition.Left, "rounds", [.. points.Select(point => point.At.Y)], 0.12));
        foreach (var method in points.GroupBy(point => point.Variant.Method).OrderBy(method => method.First().Variant.Epsilon is null))
        {
            var variant = method.First().Variant;
            var line = Line(method.Key, variant.Epsilon is null ? 1 : 0, method.Select(point => point.At));
            if (variant.Epsilon is null)
                (line.LineStyle, line.MarkerSize, line.MarkerFill, line.MarkerStrokeThickness) = (LineStyle.None, 7, OxyColors.Transparent, 2);
            plot.Series.Add(line);
        }
        var first = points.Select(point => point.Variant).FirstOrDefault(variant => variant.Epsilon is not null);
        string LabelOf(Variant variant) => variant.IsBaseline ? $"{variant} (baseline)"
            : variant.Epsilon is not { } epsilon ? $"{variant}" : variant == first ? $"{variant.Method}, ε = {epsilon}" : $"ε = {epsilon}";
        plot.Annotations.Add(new PointLabels([.. points.Select(point => (point.At, LabelOf(point.Variant)))])
        {
            Curve = [.. points.Where(point => point.Variant.Epsilon is not null).Select(point => point.At)],
        });
        return Plot.Export(name, plot);
    }

    /// <summary>A bar of messages for each stage of a run.</summary>
    public static Figure Stages(string name, string title, Ledger cost)
    {
        var plot = Plot.New(title, $"{cost.Messages:N0} messages in {cost.Rounds:N0} rounds");
        var stages = new CategoryAxis { Position = AxisPosition.Left, StartPosition = 1, EndPosition = 0, TickStyle = TickStyle.None, GapWidth = 0.5 };
        stages.Labels.AddRange(cost.Stages.Select(stage => stage.Name));
        plot.Axes.Add(stages);
        plot.Axes.Add(new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Title = "messages",
            Minimum = 0,
            Maximum = 1.2 * cost.Stages.Max(stage => stage.Messages),
            MinimumMajorStep = 1,
            MinorTickSize = 0,
            AxisTitleDistance = 10,
            LabelFormatter = Plot.Short,
            TicklineColor = OxyColor.Parse(Palette.Faint),
        });
        var bars = new BarSeries { FillColor = OxyColor.Parse(Palette.Blue), LabelFormatString = "{0:N0}", LabelMargin = 5 };
        bars.Items.AddRange(cost.Stages.Select(stage => new BarItem(stage.Messages)));
        plot.Series.Add(bars);
        return Plot.Export(name, plot, 140 + (28 * cost.Stages.Count));
    }

    /// <summary>Baselines are dark, broken and hollow. The paper's methods take colours and marks in turn.</summary>
    private static LineSeries Line(string method, int turn, IEnumerable<DataPoint> points)
    {
        MarkerType[] marks = [MarkerType.Circle, MarkerType.Diamond, MarkerType.Triangle, MarkerType.Square, MarkerType.Star];
        var (colour, mark, style) = method switch
        {
            Methods.Direct => (Palette.Ink, MarkerType.Square, LineStyle.Dash),
            Methods.Gather => (Palette.Muted, MarkerType.Triangle, LineStyle.Dot),
            _ => (Palette.Series[turn % Palette.Series.Count], marks[turn % marks.Length], LineStyle.Solid),
        };
        var line = new LineSeries
        {
            Color = OxyColor.Parse(colour),
            LineStyle = style,
            StrokeThickness = 1.8,
            MarkerType = mark,
            MarkerSize = 4,
            MarkerStroke = OxyColor.Parse(colour),
            MarkerFill = OxyColor.Parse(style == LineStyle.Solid ? colour : Palette.Paper),
        };
        line.Points.AddRange(points);
        return line;
    }
}
