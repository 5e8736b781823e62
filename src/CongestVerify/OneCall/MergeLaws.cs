using CongestVerify.Algorithms;
using CongestVerify.Checking;

namespace CongestVerify;

/// <summary>Checks what Theorems 3.9 and 3.10 need of an aggregate, since they merge messages in any order and grouping.</summary>
public static class MergeLaws
{
    private const int MostMergedIntoOne = 8;

    /// <summary>Checks on random summaries that the merge is commutative, associative, free of state and within its declared size.</summary>
    /// <param name="aggregate">The aggregate.</param>
    /// <param name="message">Draws one of the program's messages. By default, one integer from 0 to 99.</param>
    /// <param name="cases">The triples of summaries to try. The smallest that fails is reported.</param>
    /// <param name="seed">Decides the draws.</param>
    public static CheckVerdict CheckMergeLaws(this Aggregate aggregate, Func<Random, long[]>? message = null, int cases = 2000, int seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases);
        var random = new Random(seed);
        message ??= draws => [draws.Next(draws.Next(2) == 0 ? 4 : 100)];
        long[][] Messages(int most) => [.. Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => message(random))];
        var smallest = Enumerable.Range(0, cases).Select(index => index % 2 == 0 ? 1 : MostMergedIntoOne)
            .Select(most => new[] { Messages(most), Messages(most), Messages(most) })
            .Select(groups => (Violation: Broken(aggregate, groups), Size: groups.Sum(group => group.Sum(Size))))
            .Where(found => found.Violation is not null).OrderBy(found => found.Size).FirstOrDefault().Violation;
        return smallest is null
            ? new(Status.Holds, $"the merge is commutative, associative, free of state and within its size in {Wording.Count(cases, "case")}", []) { Cases = cases }
            : new(Status.Refuted, $"the merge is not {smallest.Clause}", [ReplayText.Labelled("Violation", smallest.Detail)]) { Cases = cases, FailedClause = smallest.Clause };
    }

    private static Violation? Broken(Aggregate aggregate, long[][][] groups)
    {
        long[] Merge(long[] left, long[] right)
        {
            var merged = Once(aggregate, left, right);
            var sum = $"{Show(left)} ⊕ {Show(right)}";
            Require("free of state", sum, merged, "a second time it", Once(aggregate, left, right));
            return merged.Length > 0 && merged.Length <= aggregate.Words
                ? merged
                : throw new StoppedException(new("within its size", null, $"{sum} has {merged.Length} integers, and must have from 1 to {aggregate.Words}"));
        }

        try
        {
            var (a, b, c) = (groups[0].Aggregate(Merge), groups[1].Aggregate(Merge), groups[2].Aggregate(Merge));
            Require("commutative", $"{Show(a)} ⊕ {Show(b)}", Merge(a, b), $"{Show(b)} ⊕ {Show(a)}", Merge(b, a));
            Require("associative", $"({Show(a)} ⊕ {Show(b)}) ⊕ {Show(c)}", Merge(Merge(a, b), c), $"{Show(a)} ⊕ ({Show(b)} ⊕ {Show(c)})", Merge(a, Merge(b, c)));
            return null;
        }
        catch (StoppedException broken)
        {
            return broken.Violation;
        }
    }

    private static long[] Once(Aggregate aggregate, long[] left, long[] right)
    {
        try
        {
            var room = new long[left.Length + right.Length];
            return room[..aggregate.Merge(left, right, room)];
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            throw new StoppedException(new("total", null, $"{Show(left)} ⊕ {Show(right)} threw {thrown.GetType().Name}: {thrown.Message}"));
        }
    }

    private static void Require(string law, string first, long[] one, string second, long[] other)
    {
        if (!one.SequenceEqual(other)) throw new StoppedException(new(law, null, $"{first} is {Show(one)}, but {second} is {Show(other)}"));
    }

    private static double Size(long[] message) => message.Sum(word => 1 + Math.Abs((double)word));

    private static string Show(long[] summary) => $"[{string.Join(' ', summary)}]";
}
