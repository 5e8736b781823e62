using OxyPlot;
using OxyPlot.Annotations;

namespace CongestVerify.Reports;

/// <summary>Writes each point's label on the side where it covers least. Points that coincide share a label.</summary>
internal sealed class PointLabels(IReadOnlyList<(DataPoint At, string Text)> labels) : Annotation
{
    private const double Gap = 11, MarkSize = 12, Coinciding = 6;

    private static readonly (int X, int Y)[] Sides = [(1, 0), (0, -1), (-1, 0), (0, 1), (1, -1), (-1, 1), (1, 1), (-1, -1)];

    /// <summary>A line that the labels should keep off.</summary>
    public IReadOnlyList<DataPoint> Curve { get; init; } = [];

    public override void Render(IRenderContext rc)
    {
        var (x, y) = (PlotModel.DefaultXAxis, PlotModel.DefaultYAxis);
        ScreenPoint OnScreen(DataPoint point) => x.Transform(point.X, point.Y, y);
        static OxyRect Around(ScreenPoint point, double size) => new(point.X - (size / 2), point.Y - (size / 2), size, size);

        List<(ScreenPoint At, string Text)> merged = [];
        foreach (var (at, text) in labels)
        {
            var twin = merged.FindIndex(other => other.At.DistanceTo(OnScreen(at)) < Coinciding);
            if (twin < 0) merged.Add((OnScreen(at), text));
            else merged[twin] = (merged[twin].At, $"{merged[twin].Text}; {text}");
        }

        List<OxyRect> taken = [.. merged.Select(label => Around(label.At, MarkSize))];
        foreach (var (from, to) in Curve.Select(OnScreen).Zip(Curve.Skip(1).Select(OnScreen)))
        {
            for (var along = 0.0; along < from.DistanceTo(to); along += 3)
                taken.Add(Around(from + ((to - from) * (along / from.DistanceTo(to))), 3));
        }
        foreach (var (at, text) in merged)
        {
            var size = rc.MeasureText(text, ActualFont, ActualFontSize);
            var box = Sides.Select(side => new OxyRect(
                    at.X + (side.X * Gap) + ((side.X - 1) * size.Width / 2), at.Y + (side.Y * Gap)
                        + ((side.Y - 1) * size.Height / 2), size.Width, size.Height))
                .MinBy(place => Math.Round(taken.Sum(other => Overlap(place, other)) + Overlap(place, place) - Overlap(place, PlotModel.PlotArea)));
            taken.Add(box);
            rc.DrawText(box.Center, text, ActualTextColor, ActualFont, ActualFontSize, FontWeights.Normal, 0, HorizontalAlignment.Center, VerticalAlignment.Middle);
        }
    }

    private static double Overlap(OxyRect first, OxyRect second) => first.Intersect(second) is var common ? common.Width * common.Height : 0;
}
