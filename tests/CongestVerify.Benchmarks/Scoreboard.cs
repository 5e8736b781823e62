using System.Diagnostics;

namespace CongestVerify.Benchmarks;

/// <summary>Prints each figure beside its limit and its aim.</summary>
internal sealed class Scoreboard
{
    public Scoreboard() => Console.WriteLine($"{"work",-62} measured  limit   aim");

    public int Misses { get; private set; }

    /// <summary>The best time of each, in seconds. They take turns, so that a busy spell of the machine hits all alike.</summary>
    public static double[] Best(int repeats, params Action[] works)
    {
        var best = works.Select(_ => double.MaxValue).ToArray();
        for (var i = 0; i < repeats * works.Length; i++)
        {
            GC.Collect();
            var start = Stopwatch.GetTimestamp();
            works[i % works.Length]();
            best[i % works.Length] = Math.Min(best[i % works.Length], Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        return best;
    }

    public void AtMost(string work, double measured, double limit, double? aim, string from) => Row(work, measured, limit, aim, from, measured <= limit, measured <= aim);

    public void AtLeast(string work, double measured, double limit, double? aim, string from) => Row(work, measured, limit, aim, from, measured >= limit, measured >= aim);

    private void Row(string work, double measured, double limit, double? aim, string from, bool meetsLimit, bool meetsAim)
    {
        if (!meetsLimit) Misses++;
        var verdict = meetsAim ? "aim met" : meetsLimit ? "limit met" : "MISSED";
        Console.WriteLine($"{work,-62} {measured.ToString(measured < 100 ? "0.00" : "0"),8} {limit,6:0.##} {aim,5:0.##}  {verdict,-9}  {from}");
    }
}
