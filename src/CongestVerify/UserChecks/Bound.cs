using System.Text.RegularExpressions;

namespace CongestVerify.UserChecks;

internal enum Quantity
{
    Rounds,
    Messages,
    Congestion,
    BusyRounds,
}

/// <summary>A bound on a cost. The text is the user's source code, which names it.</summary>
internal sealed partial record Bound(Quantity Quantity, Func<GraphSize, double> Formula, string Text)
{
    public string Name { get; } = $"{(Quantity == Quantity.BusyRounds ? "busy rounds per node" : Quantity.ToString().ToLowerInvariant())} ≤ {Plain(Text)}";

    public double On(GraphSize size) => Formula(size) is var allowed && !double.IsNaN(allowed)
        ? allowed
        : throw new InputException($"The bound \"{Name}\" is not a number on a graph of {size.N} nodes and {size.M} links.");

    public long Measure(Ledger cost, RunLog log) => Quantity switch
    {
        Quantity.Rounds => cost.Rounds,
        Quantity.Messages => cost.Messages,
        Quantity.Congestion => cost.MaxEdgeCongestion,
        _ => Running(log).Select(step => step.Count).DefaultIfEmpty().Max(),
    };

    /// <summary>Says where and in which round a cost that is too high first passed the bound.</summary>
    public Violation Breach(long measured, double allowed, RunLog log)
    {
        var detail = $"measured {measured}, and the bound is {allowed:0.##}";
        if (Quantity == Quantity.Rounds) return new(Name, null, detail) { Round = Math.Clamp((long)allowed, 0, log.LastRound) };
        var first = Running(log).FirstOrDefault(step => step.Count > allowed);
        return new(Name, null, Quantity switch
        {
            Quantity.Congestion => $"{detail}; the edge {first.From}–{first.To} passed it first",
            Quantity.BusyRounds => $"{detail}; node {first.From} passed it first",
            _ => detail,
        })
        {
            Round = first.Round,
        };
    }

    /// <summary>Turns <c>g => g.D + 1</c> into <c>D + 1</c>.</summary>
    private static string Plain(string text) => Lambda().Match(text) is { Success: true } lambda
        ? Regex.Replace(Regex.Replace(lambda.Groups[2].Value, $@"\b{lambda.Groups[1].Value}\.", ""), @"\s+", " ")
        : text;

    [GeneratedRegex(@"^(\w+)\s*=>\s*(.*)$", RegexOptions.Singleline)]
    private static partial Regex Lambda();

    /// <summary>The count after each message: of the run, of the message's edge, or of the busy rounds at each of its ends.</summary>
    private IEnumerable<(long Round, int From, int To, long Count)> Running(RunLog log)
    {
        Dictionary<(int, int), (long Round, long Count)> counts = [];
        foreach (var (round, from, to) in log.Crossings())
        {
            (int From, int To)[] places = Quantity switch
            {
                Quantity.Messages => [(0, 0)],
                Quantity.Congestion => [(Math.Min(from, to), Math.Max(from, to))],
                _ => [(from, from), (to, to)],
            };
            foreach (var place in places)
            {
                var (last, count) = counts.GetValueOrDefault(place, (-1, 0));
                if (Quantity == Quantity.BusyRounds && last == round) continue;
                counts[place] = (round, count + 1);
                yield return (round, place.From, place.To, count + 1);
            }
        }
    }
}
