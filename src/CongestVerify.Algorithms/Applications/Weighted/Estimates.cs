using System.Runtime.CompilerServices;

namespace CongestVerify.Algorithms;

/// <summary>
/// One node's lightest known walk from each source, by rank. A walk too heavy for 64 bits is set aside, since a lighter one may
/// follow, so only a true distance that does not fit ends the run.
/// </summary>
internal sealed class Estimates
{
    private readonly long[] weights;
    private readonly Reach[] reach;

    public Estimates(int nodeCount, int ownRank)
    {
        (weights, reach) = (new long[nodeCount], new Reach[nodeCount]);
        reach[ownRank] = Reach.Known;
    }

    private enum Reach : byte
    {
        None,
        TooHeavy,
        Known,
    }

    public long? this[int source] => reach[source] == Reach.Known ? weights[source] : null;

    /// <summary>Adds the weights of two walks; false if the sum is too heavy.</summary>
    /// <exception cref="OverflowException">The sum is too light, and so is the true distance.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryJoin(long first, long second, out long sum)
    {
        var fits = second <= 0 || first <= long.MaxValue - second;
        sum = fits ? checked(first + second) : long.MaxValue;
        return fits;
    }

    /// <summary>Offers a walk in two parts, and tells whether it is the lightest so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Improve(int source, long first, long second)
    {
        var fits = TryJoin(first, second, out var weight);
        if (reach[source] == Reach.Known && weight >= weights[source]) return false;
        (weights[source], reach[source]) = (weight, fits ? Reach.Known : Reach.TooHeavy);
        return fits;
    }

    /// <exception cref="OverflowException">Every walk from some source is too heavy.</exception>
    public DistanceTable ToTable(long[] roster)
    {
        var count = reach.Count(state => state != Reach.None);
        var (sources, distances) = (new long[count], new long[count]);
        for (int rank = 0, next = 0; next < count; rank++)
        {
            if (reach[rank] == Reach.TooHeavy) throw new OverflowException($"The distance from ID {roster[rank]} does not fit in 64 bits.");
            if (reach[rank] == Reach.Known) (sources[next], distances[next++]) = (roster[rank], weights[rank]);
        }
        Array.Sort(sources, distances);
        return new(sources, distances);
    }
}
