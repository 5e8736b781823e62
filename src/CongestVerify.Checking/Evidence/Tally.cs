namespace CongestVerify.Checking;

/// <summary>The closest that a measurement came to its bound.</summary>
internal readonly record struct Measurement(double Measured, double Bound)
{
    public double Ratio => Measured == 0 ? 0 : Measured / Math.Max(Bound, double.Epsilon);
}

/// <summary>What some of an evidence's work found. Adding tallies in order gives the same sum however the work was shared out.</summary>
internal sealed class Tally
{
    /// <summary>Cases that met the precondition and ran to an outcome.</summary>
    public long Cases { get; set; }

    public long Skipped { get; set; }

    /// <summary>Cases in which something happened that is allowed only with a small probability.</summary>
    public long Unlikely { get; set; }

    public SortedDictionary<string, long> Reached { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<string, Measurement> Closest { get; } = new(StringComparer.Ordinal);

    public Counterexample? Failure { get; set; }

    public Counterexample? FirstUnlikely { get; set; }

    /// <summary>Why some of the work reached no answer, such as a spent budget or a solver's "unknown".</summary>
    public string? Unfinished { get; set; }

    public void Reach(string label, long cases = 1) => Reached[label] = Reached.GetValueOrDefault(label) + cases;

    public void Measure(string bound, double measured, double allowed)
    {
        var measurement = new Measurement(measured, allowed);
        if (!Closest.TryGetValue(bound, out var closest) || measurement.Ratio > closest.Ratio) Closest[bound] = measurement;
    }

    /// <summary>Books a trial's outcome, and tells whether the search should go on.</summary>
    public bool Record(Property property, Outcome outcome, Func<Case> input)
    {
        if (outcome.Result == Result.Skipped) Skipped++;
        else Cases++;
        if (outcome.Result == Result.Unlikely && Unlikely++ == 0) FirstUnlikely = new(property.Name, input(), outcome.Violation!);
        if (outcome.Result == Result.Failed) Failure ??= new(property.Name, input(), outcome.Violation!);
        return Failure is null;
    }

    /// <summary>Runs one case and books it.</summary>
    public bool Test(Property property, Case input, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var options = input.Options with { Cancellation = cancellation };
        return Record(property, property.Test(new Trial(new(input.Graph, options), options, this)), () => input);
    }

    /// <summary>Adds later work. Work after a failure is ignored, since whether it ran at all depends on timing.</summary>
    public void Add(Tally later)
    {
        if (Failure is not null) return;
        (Cases, Skipped, Unlikely) = (Cases + later.Cases, Skipped + later.Skipped, Unlikely + later.Unlikely);
        foreach (var (label, cases) in later.Reached) Reach(label, cases);
        foreach (var (bound, (measured, allowed)) in later.Closest) Measure(bound, measured, allowed);
        (Failure, FirstUnlikely, Unfinished) = (later.Failure, FirstUnlikely ?? later.FirstUnlikely, Unfinished ?? later.Unfinished);
    }
}
